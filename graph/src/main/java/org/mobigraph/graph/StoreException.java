package org.mobigraph.graph;

import java.util.Objects;

/** The store cannot be used just now, through no fault of the input. The message is shown as it is. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(String message) {
        super(message);
    }

    /** The message ends with that of the deepest cause, which names the fault where Neo4j's wrappers do not. */
    StoreException(String what, Throwable cause) {
        super(what + ": " + rootMessage(cause), cause);
    }

    static String rootMessage(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return Objects.toString(root.getMessage(), root.getClass().getSimpleName());
    }
}

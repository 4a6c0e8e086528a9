package org.mobigraph.graph;

import org.mobigraph.model.internal.Causes;

/** The store cannot be used just now, through no fault of the input. The message is shown as it is. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StoreException(String message) {
        super(message);
    }

    /** The message ends with that of the deepest cause, which names the fault where Neo4j's wrappers do not. */
    public StoreException(String what, Throwable cause) {
        super(what + ": " + Causes.rootMessage(cause), cause);
    }
}

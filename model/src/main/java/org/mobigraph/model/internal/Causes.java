package org.mobigraph.model.internal;

import java.util.Objects;
import java.util.concurrent.ExecutionException;

/** Gets at the failure inside a wrapper. */
public final class Causes {
    private Causes() {}

    /** What the task threw, for the caller to throw; an error is thrown from here. */
    public static RuntimeException rethrown(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException(failure);
    }

    /** The message of the deepest cause. */
    public static String rootMessage(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return Objects.toString(root.getMessage(), root.getClass().getSimpleName());
    }
}

package org.mobigraph.model.internal;

import java.util.concurrent.ExecutionException;

/** Carries a failure from one thread to another. */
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
}

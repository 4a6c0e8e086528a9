package org.mobigraph.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.mobigraph.graph.StoreException;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.Memory;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a short message and an exit status. */
public final class Failures {
    public static final int BAD_INPUT = 2;

    private static final int OTHER = 1;

    private Failures() {}

    public static int usage(ParameterException failure, Console console) {
        console.error(String.valueOf(failure.getMessage()));
        if (failure instanceof UnmatchedArgumentException unmatched) {
            unmatched.printSuggestions(console.err());
        }
        console.note("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    public static int report(Throwable failure, boolean debug, Console console) {
        // The reader has what it wanted, as with "| head".
        if (causes(failure)
                .anyMatch(cause -> cause instanceof IOException && "Broken pipe".equals(cause.getMessage()))) {
            return 0;
        }
        console.error(message(failure));
        if (debug) {
            failure.printStackTrace(console.err());
        }
        return failure instanceof BadInputException ? BAD_INPUT : OTHER;
    }

    private static String message(Throwable failure) {
        if (causes(failure).anyMatch(OutOfMemoryError.class::isInstance)) {
            return Memory.exhausted();
        }
        if (failure instanceof BadInputException
                || failure instanceof StoreException
                || failure instanceof CancellationException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof AccessDeniedException denied) {
            return "There is no permission for " + denied.getFile() + ".";
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return "Reading or writing failed: " + failure.getMessage();
        }
        return "Something unexpected happened: " + failure + ". Run it again with --debug to see where.";
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }
}

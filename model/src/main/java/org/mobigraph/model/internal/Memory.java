package org.mobigraph.model.internal;

import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/** Checks before long work that it will fit, and says what to raise if not. */
public final class Memory {
    private static final double GIBIBYTE = 1 << 30;

    /** The collector needs the rest, and so do the data that the work reads. */
    private static final double USABLE_SHARE = 0.85;

    private Memory() {}

    public static void require(double bytes, String work) {
        if (bytes > USABLE_SHARE * (double) Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(work + " needs about " + size(bytes) + " of memory. " + advice(bytes));
        }
    }

    /** What to say when memory has run out. */
    public static String exhausted() {
        return "This needs more memory than Java was given. " + advice(0);
    }

    private static String advice(double neededBytes) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        long enough = (long) Math.ceil(Math.max(2 * heap, 1.5 * neededBytes) / GIBIBYTE);
        return "The heap is " + size(heap) + "; raise it with, for example, MOBIGRAPH_HEAP=" + enough + "g.";
    }

    private static String size(double bytes) {
        return bytes < GIBIBYTE ? Math.round(bytes / (1 << 20)) + " MB" : Words.rounded(bytes / GIBIBYTE, 2) + " GB";
    }
}

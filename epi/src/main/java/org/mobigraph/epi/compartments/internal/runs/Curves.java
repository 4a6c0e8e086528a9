package org.mobigraph.epi.compartments.internal.runs;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.Band;

/** Quantiles and means over the runs, for each value of each frame. */
public record Curves(Frames frames, List<double[]> summaries) {
    private static final int NUMBERS = 4;

    /** Of the runs' packed frames. A single run keeps only its values. */
    static double[] summary(List<ByteBuffer> runs, int width) {
        if (runs.size() == 1) {
            return IntStream.range(0, width)
                    .mapToDouble(at -> Frames.unpack(runs.get(0), at))
                    .toArray();
        }
        double[] summary = new double[NUMBERS * width];
        double[] values = new double[runs.size()];
        for (int at = 0; at < width; at++) {
            for (int run = 0; run < values.length; run++) {
                values[run] = Frames.unpack(runs.get(run), at);
            }
            summary[NUMBERS * at] = Vectors.sum(values) / values.length;
            Band band = Band.of(values);
            summary[NUMBERS * at + 1] = band.low();
            summary[NUMBERS * at + 2] = band.median();
            summary[NUMBERS * at + 3] = band.high();
        }
        return summary;
    }

    public double mean(int frame, int position) {
        return number(frame, position, 0);
    }

    public Band band(int frame, int position) {
        return new Band(number(frame, position, 1), number(frame, position, 2), number(frame, position, 3));
    }

    private double number(int frame, int position, int which) {
        double[] summary = summaries.get(frame);
        return summary.length == frames.width() ? summary[position] : summary[NUMBERS * position + which];
    }
}

package org.mobigraph.epi.compartments.internal.runs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.compartments.internal.dynamics.Aftermath;
import org.mobigraph.epi.compartments.internal.dynamics.Census;
import org.mobigraph.epi.compartments.internal.dynamics.Observer;

/** Watches a run day by day. */
final class Recorder implements Observer {
    private final Recording recording;
    private final List<List<byte[]>> frames = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final List<double[]> enteredBefore;
    private final double[] reproduction;
    private final double[] peaks;
    private final int[] peakDays;
    private final int[] daysAbove;
    private @Nullable Census last;

    Recorder(Recording recording) {
        this.recording = recording;
        enteredBefore = recording.all().stream()
                .map(layout -> new double[layout.width()])
                .toList();
        reproduction = new double[recording.country().days() + 1];
        peaks = new double[recording.country().series()];
        peakDays = new int[peaks.length];
        daysAbove = new int[peaks.length];
    }

    @Override
    public void see(int day, Census census) {
        double passed = last == null ? 0 : census.renewal()[1] - last.renewal()[1];
        // Below this, the difference is the solver's error.
        reproduction[day] = last != null && passed > 1e-3
                ? Math.max(0, census.renewal()[0] - last.renewal()[0]) / passed
                : Double.NaN;
        for (int row = 0; row < peaks.length; row++) {
            double people = census.total(census.people()[row]);
            if (people > peaks[row]) {
                peaks[row] = people;
                peakDays[row] = day;
            }
            daysAbove[row] +=
                    row < recording.capacities().length && people > recording.capacities()[row] ? 1 : 0;
        }
        add(0, day, census, (row, place) -> census.total(row));
        add(1, day, census, (row, place) -> row[census.regions() + place]);
        add(2, day, census, (row, place) -> row[place]);
        last = census;
    }

    private interface Picker {
        double of(double[] row, int place);
    }

    private void add(int kind, int day, Census census, Picker picker) {
        Frames layout = recording.all().get(kind);
        if (layout.has(day)) {
            double[] frame = new double[layout.width()];
            double[] before = enteredBefore.get(kind);
            for (int row = 0; row < layout.series(); row++) {
                for (int place = 0; place < layout.places(); place++) {
                    int at = layout.entered(row, place);
                    frame[layout.people(row, place)] = Math.max(0, picker.of(census.people()[row], place));
                    frame[at] = Math.max(0, picker.of(census.entered()[row], place) - before[at]);
                    before[at] += frame[at];
                }
            }
            frames.get(kind).add(Frames.pack(frame));
        }
    }

    RunResult finish(Aftermath aftermath, double[] parameters) {
        Census end = requireNonNull(last);
        return new RunResult(
                frames,
                reproduction,
                IntStream.range(0, peaks.length)
                        .mapToObj(row -> new RunResult.Outcome(
                                end.total(end.entered()[row]),
                                peaks[row],
                                peakDays[row],
                                Math.max(0, end.total(end.people()[row])),
                                daysAbove[row],
                                end.entered()[row]))
                        .toList(),
                aftermath,
                parameters);
    }
}

package org.mobigraph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mobigraph.analytics.trips.TripFitOptions;
import org.mobigraph.analytics.trips.TripFits;
import org.mobigraph.analytics.trips.TripRange;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All eight laws on a file's trips, from the unsorted lengths in memory, on one thread. */
@State(Scope.Benchmark)
public class TripFitBenchmark {
    @Param("")
    public String file;

    private double[] km;

    @Setup
    public void read() throws IOException {
        km = Files.readAllLines(Path.of(file)).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Benchmark
    public TripFits allLaws() {
        return TripFits.of(
                TripLengths.of(km),
                List.of(),
                TripFitOptions.DEFAULTS.withRange(new TripRange(100, 869, 900)),
                Workers.of(1));
    }
}

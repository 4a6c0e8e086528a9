package org.mobigraph.bench.fuzz;

import java.io.IOException;

/** Reads the input as a file of TopoJSON or GeoJSON. */
public final class TopoJsonFuzzer {
    private static final FuzzedFiles FILES = new FuzzedFiles();

    private TopoJsonFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        FILES.write("regions.json", input);
        FILES.read("regions.json");
    }
}

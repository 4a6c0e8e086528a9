package org.mobigraph.bench.fuzz;

import java.io.IOException;

/** Reads the input as flows. Given samples of TNTP, Visum, GraphML, GEXF and Parquet, it explores those. */
public final class FlowFormsFuzzer {
    private static final FuzzedFiles FILES = new FuzzedFiles();

    private FlowFormsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        FILES.write("flows", input);
        FILES.readFlows("flows");
    }
}

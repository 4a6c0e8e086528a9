package org.mobigraph.bench.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;

/** Reads a Shapefile. The input is its .shp, .dbf, .shx, .cpg and .prj, with {@code ~~~~} between them. */
public final class ShapefileFuzzer {
    private static final List<String> ENDINGS = List.of("shp", "dbf", "shx", "cpg", "prj");
    private static final FuzzedFiles FILES = new FuzzedFiles();

    private ShapefileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String[] parts = new String(input, ISO_8859_1).split("~~~~", ENDINGS.size());
        for (int part = 0; part < ENDINGS.size(); part++) {
            FILES.write("regions." + ENDINGS.get(part), (part < parts.length ? parts[part] : "").getBytes(ISO_8859_1));
        }
        FILES.read("regions.shp");
    }
}

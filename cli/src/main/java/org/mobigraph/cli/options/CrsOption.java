package org.mobigraph.cli.options;

import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.command.GroupedHelp;
import org.mobigraph.ingest.ReadOptions;
import picocli.CommandLine.Option;

/** Names the coordinate system of files that are not in degrees. */
public final class CrsOption {
    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            order = GroupedHelp.READING + 93,
            description = "The system of projected coordinates, if a file does not name it rightly.")
    @Nullable
    String system;

    public ReadOptions addedTo(ReadingOptions reading) {
        return reading.options().withCrs(system);
    }
}

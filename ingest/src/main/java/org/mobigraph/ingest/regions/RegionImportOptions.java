package org.mobigraph.ingest.regions;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;

/** What to read for a data set's regions. It is immutable; each {@code with} gives a copy. */
public final class RegionImportOptions {
    final List<Path> paths;
    final Columns columns;
    final @Nullable Path aliases;
    final boolean centroids;
    final ReadOptions reading;

    private RegionImportOptions(
            List<Path> paths, Columns columns, @Nullable Path aliases, boolean centroids, ReadOptions reading) {
        this.paths = List.copyOf(paths);
        this.columns = columns;
        this.aliases = aliases;
        this.centroids = centroids;
        this.reading = reading;
    }

    /** Of tables and files of shapes. Where two say something of a region, the first counts. */
    public static RegionImportOptions of(List<Path> paths) {
        return new RegionImportOptions(paths, Columns.USUAL, null, false, ReadOptions.DETECT);
    }

    public RegionImportOptions withColumns(Columns chosen) {
        return new RegionImportOptions(paths, chosen, aliases, centroids, reading);
    }

    /** With a table that pairs the data set's ids or names with those of the files. */
    public RegionImportOptions withAliases(@Nullable Path table) {
        return new RegionImportOptions(paths, columns, table, centroids, reading);
    }

    /** Whether a shape's centroid replaces a centre that came from elsewhere. */
    public RegionImportOptions withCentroids(boolean always) {
        return new RegionImportOptions(paths, columns, aliases, always, reading);
    }

    public RegionImportOptions withReading(ReadOptions options) {
        return new RegionImportOptions(paths, columns, aliases, centroids, options);
    }
}

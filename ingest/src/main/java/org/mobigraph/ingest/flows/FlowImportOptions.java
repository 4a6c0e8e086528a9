package org.mobigraph.ingest.flows;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;

/**
 * What to read for a data set of flows.
 *
 * @param paths files and folders of flows
 * @param regionFiles tables or GeoJSON files of regions: the first lists them, and later ones add what it lacks
 * @param distances a table of distances between pairs of regions
 * @param date the day of the files that have no date column
 * @param skipUnknown whether rows for places outside the regions file are left out rather than refused
 * @param antennas if given, the paths are logs of devices at antennas
 */
public record FlowImportOptions(
        List<Path> paths,
        Columns columns,
        List<Path> regionFiles,
        Columns regionColumns,
        @Nullable Path distances,
        @Nullable LocalDate date,
        boolean skipUnknown,
        ReadOptions reading,
        @Nullable AntennaOptions antennas) {

    public FlowImportOptions {
        paths = List.copyOf(paths);
        regionFiles = List.copyOf(regionFiles);
    }

    public static FlowImportOptions of(List<Path> paths) {
        return new FlowImportOptions(
                paths, Columns.USUAL, List.of(), Columns.USUAL, null, null, false, ReadOptions.DETECT, null);
    }

    public FlowImportOptions withColumns(Columns chosen) {
        return new FlowImportOptions(
                paths, chosen, regionFiles, regionColumns, distances, date, skipUnknown, reading, antennas);
    }

    public FlowImportOptions withRegions(List<Path> files, Columns chosen) {
        return new FlowImportOptions(paths, columns, files, chosen, distances, date, skipUnknown, reading, antennas);
    }

    public FlowImportOptions withDistances(@Nullable Path table) {
        return new FlowImportOptions(
                paths, columns, regionFiles, regionColumns, table, date, skipUnknown, reading, antennas);
    }

    public FlowImportOptions withSkipUnknown(boolean skip) {
        return new FlowImportOptions(
                paths, columns, regionFiles, regionColumns, distances, date, skip, reading, antennas);
    }

    public FlowImportOptions withReading(ReadOptions options) {
        return new FlowImportOptions(
                paths, columns, regionFiles, regionColumns, distances, date, skipUnknown, options, antennas);
    }

    public FlowImportOptions withAntennas(@Nullable AntennaOptions logs) {
        return new FlowImportOptions(
                paths, columns, regionFiles, regionColumns, distances, date, skipUnknown, reading, logs);
    }
}

package org.mobigraph.ingest.internal.antennas;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.dates.TimeColumn;
import org.mobigraph.ingest.internal.flows.RegionNumbering;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.projections.Coordinates;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.arrays.Buckets;
import org.mobigraph.model.internal.arrays.IntList;
import org.mobigraph.model.internal.bytes.LabelIndex;
import org.mobigraph.model.internal.bytes.Spool;

/**
 * The records of devices at antennas, kept on disk as numbers, to be gone through with each device's in order of time.
 * Only a log that is not in that order already is sorted, in memory.
 */
final class AntennaLog implements AutoCloseable {
    private static final Role DEVICE =
            Role.text("device", "device device_id user user_id uid imsi subscriber caller_id id", Trait.REQUIRED);
    private static final Role TIME =
            Role.of("time", "time timestamp datetime date_time ts date", TimeColumn::hasShape, Trait.REQUIRED);
    private static final String ANTENNA_NAMES = "antenna antenna_id cell cell_id tower tower_id site";
    private static final Role ANTENNA = Role.text("antenna", ANTENNA_NAMES, Trait.REQUIRED);
    private static final Role ANTENNA_ID = Role.text("antenna", ANTENNA_NAMES + " id", Trait.REQUIRED);
    private static final Role REGION = Role.text("region", "region region_id county zone area", Trait.REQUIRED);
    private static final Role LATITUDE = Role.number("lat", "lat latitude y");
    private static final Role LONGITUDE = Role.number("lon", "lon lng long longitude x");
    private static final int RECORD_BYTES = 3 * Integer.BYTES;

    /** Seconds count from here, so that they fit an int until 2068. */
    static final LocalDate FIRST_DAY = LocalDate.of(2000, 1, 1);

    final List<Antenna> antennas = new ArrayList<>();
    /** The days with a record, from {@link #FIRST_DAY}. */
    final BitSet days = new BitSet();

    private final Map<String, Integer> antennaById = new HashMap<>();
    private final LabelIndex devices = new LabelIndex();
    private final IntList lastTime = new IntList();
    private final Spool spool = new Spool();
    private final List<Spool.Chunk> chunks = new ArrayList<>();
    private final ByteBuffer open = ByteBuffer.allocate(RECORD_BYTES << 14);
    private boolean ordered = true;
    private long records;
    private int end;

    record Antenna(int region, @Nullable GeoPoint position) {}

    interface Visitor {
        void record(int device, int second, int antenna);
    }

    void readAntennas(TableFile file, RegionNumbering regions) {
        List<Role> roles = List.of(ANTENNA_ID, REGION, LATITUDE, LONGITUDE);
        try (Sheet sheet = Sheet.open(file, new Layout("", roles, List.of(roles)), Columns.USUAL)) {
            Coordinates positions = new Coordinates(sheet, LATITUDE, LONGITUDE);
            while (sheet.next()) {
                if (antennaById.put(sheet.label(sheet.column(ANTENNA_ID), "antenna"), antennas.size()) != null) {
                    throw sheet.problem(
                            "the antenna " + Cells.quoted(sheet.text(sheet.column(ANTENNA_ID))) + " is given twice.");
                }
                antennas.add(new Antenna(regions.number(sheet, sheet.column(REGION), "region"), positions.point()));
            }
        }
    }

    void readRecords(TableFile file, Columns columns) {
        List<Role> roles = List.of(DEVICE, TIME, ANTENNA);
        IdMatcher matcher = new IdMatcher(antennaById.keySet());
        try (Sheet sheet = Sheet.open(file, new Layout("‹columns›", roles, List.of(roles)), columns)) {
            TimeColumn times = new TimeColumn(sheet, sheet.column(TIME), "time");
            int deviceColumn = sheet.column(DEVICE);
            int antennaColumn = sheet.column(ANTENNA);
            while (sheet.next()) {
                long second = times.seconds() - FIRST_DAY.toEpochDay() * VisitGraph.DAY_SECONDS;
                if (second < 0 || second > Integer.MAX_VALUE) {
                    throw sheet.problem("the time " + Cells.quoted(sheet.text(sheet.column(TIME)))
                            + " needs a date from 2000 to 2067, as in 2020-03-02 07:30.");
                }
                List<String> known = matcher.candidates(sheet.text(antennaColumn));
                if (known.size() != 1) {
                    throw sheet.problem("the antenna " + Cells.quoted(sheet.text(antennaColumn))
                            + " is not in the table of antennas.");
                }
                add(
                        devices.add(sheet.label(deviceColumn, "device")),
                        (int) second,
                        requireNonNull(antennaById.get(known.get(0))));
            }
        }
    }

    private void add(int device, int second, int antenna) {
        ordered &= second >= lastTime.getOrNone(device);
        lastTime.put(device, second);
        days.set(second / VisitGraph.DAY_SECONDS);
        end = Math.max(end, second);
        records++;
        if (!open.hasRemaining()) {
            chunks.add(spool.put(open.flip()));
            open.clear();
        }
        open.putInt(device).putInt(second).putInt(antenna);
    }

    long records() {
        return records;
    }

    int devices() {
        return devices.size();
    }

    /** The time of the last record. */
    int end() {
        return end;
    }

    void forEach(Visitor visitor) {
        if (ordered) {
            asRead(visitor);
            return;
        }
        Memory.require(24.0 * (double) records, "Sorting this log, which is in order of neither time nor device,");
        IntList all = new IntList();
        asRead((device, second, antenna) ->
                IntStream.of(device, second, antenna).forEach(all::add));
        for (int record : Buckets.of(all.size() / 3, devices(), at -> all.get(3 * at))
                .sortedBy(at -> all.get(3 * at + 1))
                .order()) {
            visitor.record(all.get(3 * record), all.get(3 * record + 1), all.get(3 * record + 2));
        }
    }

    private void asRead(Visitor visitor) {
        Stream.concat(
                        chunks.stream().map(spool::get),
                        Stream.of(open.duplicate().flip()))
                .forEachOrdered(bytes -> {
                    while (bytes.hasRemaining()) {
                        visitor.record(bytes.getInt(), bytes.getInt(), bytes.getInt());
                    }
                });
    }

    @Override
    public void close() {
        spool.close();
    }
}

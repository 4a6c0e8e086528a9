package org.mobigraph.graph.internal.site;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.records.CaseRecords;
import org.mobigraph.graph.internal.records.RegionRecords;
import org.mobigraph.graph.internal.records.StoredFlows;
import org.mobigraph.graph.internal.records.VisitRecords;
import org.mobigraph.model.BinaryForm;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.bytes.BinaryReader;
import org.mobigraph.model.internal.bytes.BinaryWriter;

/** Reads data sets as model objects: from the cache if it has them, else from Neo4j into the cache. */
public final class Projections {
    private final Site site;

    public Projections(Site site) {
        this.site = site;
    }

    public FlowSeries flows(Catalog.Entry entry) {
        Regions regions = project(
                entry,
                entry.revision(),
                BinaryForm::readRegions,
                BinaryForm::of,
                database -> database.read(tx -> RegionRecords.read(tx, entry.name())));
        Map<WeekId, Week> weeks = entry.dataset().weeks().stream().collect(Collectors.toMap(Week::id, week -> week));
        return new FlowSeries(
                regions,
                weeks.values(),
                id -> project(
                        entry,
                        entry.weekKey(id),
                        BinaryForm::readWeekFlows,
                        BinaryForm::of,
                        database -> new StoredFlows(database, entry.name()).read(requireNonNull(weeks.get(id)))));
    }

    public VisitGraph visits(Catalog.Entry entry, Progress progress) {
        Memory.require(
                20.0 * (double) entry.dataset().relationships()
                        + 50.0 * entry.dataset().persons(),
                "Reading '" + entry.name() + "'");
        return project(
                entry,
                entry.revision(),
                BinaryForm::readVisitGraph,
                BinaryForm::of,
                database -> VisitRecords.read(database, entry.name(), progress));
    }

    /** Of a data set that has cases. */
    public CaseCounts cases(Catalog.Entry entry) {
        return project(
                entry,
                entry.casesKey(),
                Projections::decode,
                Projections::encode,
                database -> CaseRecords.read(database, entry.name()));
    }

    private static ByteBuffer encode(CaseCounts cases) {
        BinaryWriter out = new BinaryWriter(0);
        out.list(cases.byDay().entrySet(), day -> out.whole(day.getKey().toEpochDay())
                .doubles(day.getValue()));
        out.list(cases.spans().entrySet(), day -> out.whole(day.getKey().toEpochDay())
                .ints(day.getValue()));
        return out.bytes();
    }

    private static CaseCounts decode(ByteBuffer bytes) {
        BinaryReader in = new BinaryReader(bytes);
        SortedMap<LocalDate, double[]> byDay = new TreeMap<>();
        in.list(() -> Map.entry(LocalDate.ofEpochDay(in.whole()), in.doubles()))
                .forEach(day -> byDay.put(day.getKey(), day.getValue()));
        SortedMap<LocalDate, int[]> spans = new TreeMap<>();
        in.list(() -> Map.entry(LocalDate.ofEpochDay(in.whole()), in.ints()))
                .forEach(day -> spans.put(day.getKey(), day.getValue()));
        return new CaseCounts(byDay, spans);
    }

    private <T> T project(
            Catalog.Entry entry,
            String key,
            Function<ByteBuffer, T> decode,
            Function<T, ByteBuffer> encode,
            Function<Database, T> read) {
        return site.cache().get(key).map(decode).orElseGet(() -> {
            T projection = read.apply(site.database());
            if (site.catalog()
                    .find(entry.name())
                    .filter(now -> now.revision().equals(entry.revision())
                            && now.casesRevision().equals(entry.casesRevision()))
                    .isEmpty()) {
                throw new StoreException(
                        "Another command changed '" + entry.name() + "' while it was being read. Run this again.");
            }
            site.cache().put(key, encode.apply(projection));
            return projection;
        });
    }
}

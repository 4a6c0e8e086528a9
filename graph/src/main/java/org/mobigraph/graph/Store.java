package org.mobigraph.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.backup.BackupWriter;
import org.mobigraph.graph.internal.backup.Restore;
import org.mobigraph.graph.internal.bulk.BulkLoader;
import org.mobigraph.graph.internal.folder.LocalSite;
import org.mobigraph.graph.internal.records.CaseRecords;
import org.mobigraph.graph.internal.records.CommunityRecords;
import org.mobigraph.graph.internal.records.Corrections;
import org.mobigraph.graph.internal.records.FlowAppend;
import org.mobigraph.graph.internal.records.FlowRecords;
import org.mobigraph.graph.internal.records.Outbreaks;
import org.mobigraph.graph.internal.records.RegionRecords;
import org.mobigraph.graph.internal.records.SettingRecords;
import org.mobigraph.graph.internal.records.VisitRecords;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.graph.internal.site.Projections;
import org.mobigraph.graph.internal.site.ServerSite;
import org.mobigraph.graph.internal.site.Site;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Infection;
import org.mobigraph.model.Membership;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.RowSink;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Folders;
import org.mobigraph.model.internal.text.Words;

/**
 * Named data sets in Neo4j. Every change is all or nothing.
 *
 * <p>Neo4j starts only when something needs it, and then holds the store until {@link #close}. Reading what the cache
 * has needs neither Neo4j nor its lock.
 */
public final class Store implements AutoCloseable {
    private final Site site;
    private final Progress progress;

    Store(Site site, Progress progress) {
        this.site = site;
        this.progress = progress;
    }

    /** The store in a folder, which the first import creates. */
    public static Store open(Path folder) {
        return open(folder, StoreOptions.DEFAULTS);
    }

    public static Store open(Path folder, StoreOptions options) {
        return new Store(new LocalSite(folder, options), options.progress());
    }

    /**
     * The store on a Neo4j server, at an address such as {@code neo4j://host:7687}, which may end in /DATABASE. An
     * empty password logs in without one.
     */
    public static Store connect(String address, String user, String password, StoreOptions options) {
        return new Store(new ServerSite(address, user, password, options), options.progress());
    }

    /** The data sets, by name. */
    public List<Dataset> datasets() {
        return site.catalog().entries().stream().map(Catalog.Entry::dataset).toList();
    }

    public Optional<Dataset> find(String name) {
        return site.catalog().find(name).map(Catalog.Entry::dataset);
    }

    /** The data set of this name; an unknown one is bad input. */
    public Dataset dataset(String name) {
        return entry(name).dataset();
    }

    /** A data set's flows. Its weeks can be read until the store is closed. */
    public FlowSeries flows(String name) {
        return new Projections(site).flows(entry(name, Dataset.Kind.FLOWS));
    }

    /**
     * Stores flows as a new data set, or as more days of an existing one. A day that is already there is refused.
     *
     * @param regionsListed whether a regions file lists the regions, so that later days may name no others
     */
    public void addFlows(String name, FlowSeries series, boolean regionsListed) {
        checkAddable(name, series);
        Function<String, Contents> contents =
                staging -> FlowRecords.contents(staging, series, regionsListed, site.cache());
        put(
                name,
                contents,
                linkCount(series),
                (database, existing) ->
                        FlowAppend.append(database, existing, series, regionsListed, progress, site.cache()));
    }

    /** Stores flows in place of whatever has this name. */
    public void replaceFlows(String name, FlowSeries series, boolean regionsListed) {
        put(
                name,
                staging -> FlowRecords.contents(staging, series, regionsListed, site.cache()),
                linkCount(series),
                null);
    }

    private static long linkCount(FlowSeries series) {
        return (long) series.flows(series.weeks().get(0).id()).linkCount()
                * series.weeks().size();
    }

    /**
     * Changes what is known of a data set's regions, in one transaction. Its flows and cases stay, and a
     * later append leaves what is changed here as it is.
     *
     * @param before the regions as they were read; if the store has others by now, nothing is changed
     * @param after the same ids, with their new names, centres, populations, groups, shapes, ages and aliases */
    public void updateRegions(String name, Regions before, Regions after) {
        entry(name, Dataset.Kind.FLOWS);
        if (!before.ids().equals(after.ids())) {
            throw new IllegalArgumentException("An update can neither add regions nor remove them");
        }
        site.change(database -> database.write(tx -> {
            Regions now = RegionRecords.read(tx, name);
            if (!now.list().equals(before.list())
                    || !now.outlines().equals(before.outlines())
                    || !now.aliases().equals(before.aliases())
                    || !now.ages().equals(before.ages())) {
                throw new BadInputException(
                        "Another command changed the regions of '" + name + "' meanwhile. Run this again.");
            }
            RegionRecords.overwrite(
                    tx,
                    name,
                    after,
                    Catalog.read(tx).find(name).orElseThrow().dataset().regionsListed(),
                    site.cache());
            Corrections.mark(tx, name, before, after);
        }));
    }

    /** What holds for a data set in every analysis. */
    public DatasetSettings settings(String name) {
        return entry(name).settings();
    }

    /** Stores a data set's settings, in place of all that it has. Visits take only a source. */
    public void putSettings(String name, DatasetSettings settings) {
        if (dataset(name).kind() == Dataset.Kind.VISITS
                && !settings.withSource(null).equals(DatasetSettings.NONE)) {
            throw new BadInputException("'" + name + "' holds visits, so its only setting is ‹source›.");
        }
        site.change(database -> database.write(
                tx -> tx.updateNode(Catalog.datasetNode(tx, name).orElseThrow().id(), SettingRecords.props(settings))));
    }

    /** Whether a data set has reported cases. */
    public boolean hasCases(String name) {
        return !entry(name).casesRevision().isEmpty();
    }

    /** A data set's reported cases, by the index of its regions. To have none is bad input. */
    public CaseCounts cases(String name) {
        Catalog.Entry entry = entry(name, Dataset.Kind.FLOWS);
        if (entry.casesRevision().isEmpty()) {
            throw new BadInputException(
                    "'" + name + "' has no cases. Add them with 'mobigraph import cases " + name + " FILE'.");
        }
        return new Projections(site).cases(entry);
    }

    /**
     * Stores reported cases for a data set of flows. They are added to those that it has, unless they are to replace
     * them, and a day that is there already is refused.
     *
     * @param regions those by whose index the counts go
     */
    public void putCases(String name, Regions regions, CaseCounts cases, boolean replace) {
        entry(name, Dataset.Kind.FLOWS);
        site.change(database -> {
            if (!database.read(tx -> RegionRecords.read(tx, name)).ids().equals(regions.ids())) {
                throw new BadInputException(
                        "These cases are not for the regions that '" + name + "' has now. Was it changed meanwhile?");
            }
            boolean adding = !replace
                    && database.read(Catalog::read)
                            .find(name)
                            .filter(now -> !now.casesRevision().isEmpty())
                            .isPresent();
            CaseCounts stored = adding ? CaseRecords.read(database, name) : new CaseCounts(new TreeMap<>());
            refuseOverlap(name, stored, cases);
            Changes.putCases(database, name, stored.and(cases), adding, progress);
        });
    }

    /** Refuses cases as {@link #putCases} would if they were added, and changes nothing. */
    public void checkAddable(String name, CaseCounts cases) {
        if (hasCases(name)) {
            refuseOverlap(name, cases(name), cases);
        }
    }

    /** Refuses flows as {@link #addFlows} would, and changes nothing. */
    public void checkAddable(String name, FlowSeries series) {
        find(name).ifPresent(dataset -> FlowAppend.refuseOverlap(dataset, series));
    }

    private static void refuseOverlap(String name, CaseCounts stored, CaseCounts more) {
        SortedSet<LocalDate> twice = covered(more);
        twice.retainAll(covered(stored));
        if (!twice.isEmpty()) {
            throw new BadInputException("'" + name + "' already has cases for " + Words.some(Words.runsOf(twice))
                    + ". Import only the new days, or give ‹replace› to replace all its cases.");
        }
    }

    /** The days that have a count, or lie within the time of one. */
    private static SortedSet<LocalDate> covered(CaseCounts cases) {
        SortedSet<LocalDate> days = new TreeSet<>(cases.byDay().keySet());
        cases.spans().forEach((day, spans) -> Arrays.stream(spans).distinct().forEach(span -> (span < 0
                        ? day.datesUntil(day.minusDays(span))
                        : day.minusDays(Math.max(0, span - 1L)).datesUntil(day))
                .forEach(days::add)));
        return days;
    }

    public VisitGraph visits(String name) {
        return new Projections(site).visits(entry(name, Dataset.Kind.VISITS), progress);
    }

    /** Stores visits as a data set. An existing one is refused, unless it is to be replaced. */
    public void putVisits(String name, VisitGraph graph, boolean replace) {
        put(
                name,
                staging -> VisitRecords.contents(staging, graph, site.cache()),
                graph.visitCount(),
                replace
                        ? null
                        : (database, existing) -> {
                            throw taken(name);
                        });
    }

    /** Refuses a name that is in use, before any long work. */
    public void requireFree(String name) {
        if (find(name).isPresent()) {
            throw taken(name);
        }
    }

    private static BadInputException taken(String name) {
        return new BadInputException(
                "There is a data set '" + name + "' already. Give ‹replace› to replace it, or use another name.");
    }

    /** {@code ifExisting} is done instead if the name is in use; null replaces. */
    private void put(
            String name,
            Function<String, Contents> contents,
            long roughLinkCount,
            @Nullable BiConsumer<Database, Dataset> ifExisting) {
        Dataset.checkName(name);
        site.requireRoom(roughLinkCount);
        if (roughLinkCount >= BulkLoader.WORTH_IT
                && site.createWith(() -> contents.apply(name).named(name))) {
            return;
        }
        site.change(database -> {
            Optional<Catalog.Entry> existing = database.read(Catalog::read).find(name);
            if (existing.isPresent() && ifExisting != null) {
                ifExisting.accept(database, existing.get().dataset());
            } else {
                Changes.put(database, name, contents, progress);
            }
        });
    }

    /** Saves a cluster as INFECTED relationships. One of the same name is refused, unless it is to be replaced. */
    public void saveOutbreak(String name, String outbreak, List<Infection> infections, boolean replace) {
        entry(name, Dataset.Kind.VISITS);
        site.change(database -> database.write(tx -> Outbreaks.save(tx, name, outbreak, infections, replace)));
    }

    /**
     * Saves communities as IN_COMMUNITY relationships, in place of any of the same weeks.
     *
     * @return the other weeks whose communities were saved earlier, and stay
     */
    public SortedSet<WeekId> saveCommunities(String name, List<Membership> members) {
        entry(name, Dataset.Kind.FLOWS);
        SortedSet<WeekId> kept = new TreeSet<>();
        site.change(database -> database.write(tx -> kept.addAll(CommunityRecords.save(tx, name, members))));
        return kept;
    }

    /** A saved cluster, in order of day; an unknown one is bad input. */
    public List<Infection> outbreak(String name, String outbreak) {
        entry(name, Dataset.Kind.VISITS);
        List<Infection> infections = site.database().read(tx -> Outbreaks.read(tx, name, outbreak));
        if (infections.isEmpty()) {
            throw new BadInputException(
                    "'" + name + "' has no outbreak '" + outbreak + "'. Save one with 'percolate --save NAME'.");
        }
        return infections;
    }

    /** Tells what a change would cost, before it is made. */
    public Consequences consequences() {
        return new Consequences(this, site);
    }

    /** Deletes a data set, with the relationships by which users have tied their own nodes to it. Those nodes stay. */
    public void drop(String name) {
        erase(name);
    }

    /** As {@link #drop}. Unless nothing is left of it, this says where it can still be read, and how that ends. */
    public Optional<String> erase(String name) {
        Dataset dataset = dataset(name);
        if (site.dropByRewriting(name)) {
            return Optional.empty();
        }
        site.change(database -> Changes.drop(database, name, progress));
        return Optional.of("Its " + (dataset.kind() == Dataset.Kind.VISITS ? "personal " : "")
                + "data can still be read from " + site.howToErase() + ".");
    }

    /**
     * Writes the whole graph as one file, in place of any of that name. This works while the store is served.
     *
     * @param only if not empty, just these data sets, with the users' own nodes that are tied to them alone
     * @return notes on what the file holds and lacks beside the data sets
     */
    public List<String> backUp(Path file, Set<String> only) throws IOException {
        requireStore();
        only.forEach(this::entry);
        if (site.holds(file)) {
            throw new BadInputException(
                    file + " lies inside the store, and would be lost with it. Choose another place.");
        }
        Database database = site.database();
        return new BackupWriter(database, database.read(Catalog::read), only, progress).writeTo(Folders.resolved(file));
    }

    /** Refuses a backup as {@link #restore} would without leave to replace, and changes nothing. */
    public void checkAddable(Backup backup) {
        refuseTaken(site.catalog(), backup);
    }

    private static void refuseTaken(Catalog catalog, Backup backup) {
        List<String> taken = backup.datasets().stream()
                .map(Dataset::name)
                .filter(catalog.names()::contains)
                .map(name -> "'" + name + "'")
                .toList();
        if (!taken.isEmpty()) {
            throw new BadInputException("The store has " + Words.and(taken) + " already, so nothing was restored. Give"
                    + " ‹replace› to take the backup's instead, or another store with ‹db›.");
        }
    }

    /** Adds all that a backup holds. A data set whose name is in use is refused, unless it is to be replaced. */
    public void restore(Backup backup, boolean replace) {
        Restore restore = new Restore(backup.file(), progress);
        site.requireRoom(backup.file().linkCount());
        if (backup.file().linkCount() >= BulkLoader.WORTH_IT && site.createWith(restore::asNewStore)) {
            return;
        }
        site.change(database -> {
            if (!replace) {
                refuseTaken(database.read(Catalog::read), backup);
            }
            restore.into(database);
        });
    }

    /**
     * Rewrites a store in a folder without the space that dropped and replaced data left. It needs room for a copy
     * meanwhile.
     */
    public void compact() {
        requireStore();
        site.compact();
    }

    /** Streams a read-only query's result. A faulty query, or one that would write, is bad input. */
    public void query(Query query, RowSink sink) {
        requireStore();
        site.database().query(query, sink);
    }

    /** Makes procedures callable in this store's queries. A store on a server cannot take any. */
    public void install(List<Procedure> procedures) {
        site.install(() -> procedures);
    }

    /** The same, but they are asked for only if Neo4j runs in this process. */
    public void installWhenNeeded(Supplier<List<Procedure>> procedures) {
        site.install(procedures);
    }

    /**
     * Opens Bolt on loopback, read-only and with a password, until the store is closed. Port 0 takes any that is free.
     */
    public BoltEndpoint serve(int port, Duration timeLimit) {
        requireStore();
        return site.serve(port, timeLimit);
    }

    private void requireStore() {
        if (!site.exists()) {
            throw new BadInputException(
                    "There is no store at " + site + ". Import data first, or name the store with ‹db›.");
        }
    }

    private Catalog.Entry entry(String name) {
        requireStore();
        Catalog catalog = site.catalog();
        List<String> names = catalog.entries().stream().map(Catalog.Entry::name).toList();
        return catalog.find(name)
                .orElseThrow(() -> new BadInputException("There is no data set '" + name + "' in " + site
                        + (names.isEmpty() ? ", which is empty." : ". It holds: " + Words.all(names) + ".")));
    }

    private Catalog.Entry entry(String name, Dataset.Kind kind) {
        Catalog.Entry entry = entry(name);
        if (entry.dataset().kind() != kind) {
            throw new BadInputException("'" + name + "' holds "
                    + Words.keyword(entry.dataset().kind()) + ", but this needs " + Words.keyword(kind) + ".");
        }
        return entry;
    }

    @Override
    public void close() {
        site.close();
    }
}

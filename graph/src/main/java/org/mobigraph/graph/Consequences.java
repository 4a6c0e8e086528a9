package org.mobigraph.graph;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.bulk.BulkLoader;
import org.mobigraph.graph.internal.records.Additions;
import org.mobigraph.graph.internal.records.CommunityRecords;
import org.mobigraph.graph.internal.records.Corrections;
import org.mobigraph.graph.internal.records.Outbreaks;
import org.mobigraph.graph.internal.records.RegionField;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.graph.internal.site.Site;
import org.mobigraph.model.DistanceTable;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * What a change to a store would lose, overwrite or leave out of date, in words, to be shown before it is made. Asking
 * changes nothing. A warning may have several lines: a lead, and one for each thing.
 */
public final class Consequences {
    private static final Regions NO_REGIONS = Regions.of(List.of());

    private final Store store;
    private final Site site;

    Consequences(Store store, Site site) {
        this.store = store;
        this.site = site;
    }

    /** Of {@link Store#drop}. */
    public List<String> ofDrop(String name) {
        return listed("Dropping '" + name + "' deletes:", everything(store.dataset(name)));
    }

    /** Of {@link Store#restore} with leave to replace. */
    public List<String> ofRestore(Backup backup) {
        List<String> warnings = new ArrayList<>();
        for (Dataset coming : backup.datasets()) {
            store.find(coming.name()).ifPresent(old -> {
                warnings.addAll(listed(
                        "The backup's '" + old.name() + "' takes the place of the stored one, with:", everything(old)));
                warnings.addAll(remains(old));
            });
        }
        return warnings;
    }

    /** Of {@link Store#replaceFlows}. */
    public List<String> ofReplace(String name, FlowSeries series) {
        return ofReplace(name, Dataset.Kind.FLOWS, series.regions(), series.days());
    }

    /** Of {@link Store#putVisits} with leave to replace. */
    public List<String> ofReplaceByVisits(String name) {
        return ofReplace(name, Dataset.Kind.VISITS, NO_REGIONS, List.of());
    }

    private List<String> ofReplace(String name, Dataset.Kind kind, Regions regions, List<LocalDate> days) {
        Dataset old = store.find(name).orElse(null);
        if (old == null) {
            return List.of();
        }
        List<LocalDate> lacking = old.days().stream()
                .filter(Predicate.not(Set.copyOf(days)::contains))
                .toList();
        List<String> lost = new ArrayList<>(List.of(core(old)
                + (lacking.isEmpty() || days.isEmpty()
                        ? ""
                        : "; the new files lack " + Words.some(Words.runsOf(lacking)))));
        lost.addAll(besides(old, regions));
        List<String> settings = store.settings(name).inWords();
        if (old.kind() != kind) {
            lost.addAll(settings(name));
        }
        List<String> warnings = new ArrayList<>(listed("Replacing '" + name + "' deletes:", lost));
        if (old.kind() == kind && !settings.isEmpty()) {
            warnings.add("Its settings stay, so check that they suit the new files: " + Words.and(settings) + ".");
        }
        warnings.addAll(remains(old));
        return warnings;
    }

    private List<String> remains(Dataset old) {
        return old.kind() == Dataset.Kind.VISITS
                ? List.of("The personal data that is replaced can still be read from " + site.howToErase() + ".")
                : List.of();
    }

    private List<String> everything(Dataset dataset) {
        return Stream.of(List.of(core(dataset)), besides(dataset, NO_REGIONS), settings(dataset.name()))
                .flatMap(List::stream)
                .toList();
    }

    private static String core(Dataset dataset) {
        if (dataset.kind() == Dataset.Kind.VISITS) {
            return Words.count(dataset.persons(), "person") + " and " + Words.count(dataset.relationships(), "visit");
        }
        return "the flows among " + Words.count(dataset.regions(), "region")
                + (dataset.days().isEmpty()
                        ? ""
                        : " on " + Words.count(dataset.days().size(), "day"));
    }

    private List<String> settings(String name) {
        List<String> settings = store.settings(name).inWords();
        return settings.isEmpty() ? List.of() : List.of("its settings: " + Words.and(settings));
    }

    /** What was added to a data set's flows or visits, and the regions that follow it do not bring again. */
    private List<String> besides(Dataset dataset, Regions following) {
        String name = dataset.name();
        Database database = site.database();
        long[] nodes = Changes.allNodes(database, name);
        List<String> lost = new ArrayList<>();
        if (dataset.kind() == Dataset.Kind.FLOWS) {
            lost.addAll(ofRegions(store.flows(name).regions(), following));
            if (store.hasCases(name)) {
                lost.add(cases(name));
            }
            Set<WeekId> weeks = communityWeeks(name);
            if (!weeks.isEmpty()) {
                lost.add("the saved communities of " + Words.some(weeks));
            }
        } else {
            database.read(tx -> Outbreaks.names(tx, nodes))
                    .forEach(outbreak -> lost.add("the saved outbreak '" + outbreak + "'"));
        }
        boolean mayLink = dataset.relationships() < BulkLoader.WORTH_IT || database.read(Additions::anyForeignName);
        lost.addAll(Additions.on(database, nodes, nodes, mayLink).inWords());
        return lost;
    }

    private static List<String> ofRegions(Regions stored, Regions following) {
        List<String> lost = new ArrayList<>();
        Map<Integer, List<RegionField>> byCount = Arrays.stream(RegionField.values())
                .collect(Collectors.groupingBy(
                        field -> field.lost(stored, following).size(), LinkedHashMap::new, Collectors.toList()));
        byCount.remove(0);
        byCount.forEach((count, fields) -> lost.add(RegionField.ofRegions(fields, count)));
        for (RegionField field : RegionField.values()) {
            List<String> ids = field.changed(stored, following);
            if (!ids.isEmpty()) {
                lost.add(differing(field, ids, stored, following) + ", for which the new files have others");
            }
        }
        if (!stored.distanceTable().ids().isEmpty() && !sameDistances(stored, following)) {
            lost.add("the table of distances");
        }
        if (!stored.ages().isEmpty() && !stored.ages().equals(following.ages())) {
            lost.add("the people by age");
        }
        if (!stored.aliases().isEmpty()) {
            lost.add(Words.count(stored.aliases().size(), "alias", "aliases"));
        }
        return lost;
    }

    private static boolean sameDistances(Regions stored, Regions other) {
        DistanceTable one = stored.distanceTable();
        DistanceTable two = other.distanceTable();
        return one.ids().equals(two.ids())
                && IntStream.range(0, one.ids().size()).allMatch(row -> Arrays.equals(one.row(row), two.row(row)));
    }

    /** As "the name of 1 region (a: Alpha in the store, Atown in the files)". */
    private static String differing(RegionField field, List<String> ids, Regions stored, Regions given) {
        String first = ids.get(0);
        boolean readable = field != RegionField.CENTRE && field != RegionField.SHAPE;
        return RegionField.ofRegions(List.of(field), ids.size()) + " (" + Words.some(ids)
                + (readable
                        ? (ids.size() > 1 ? "; " + first : "") + ": " + field.of(stored, first) + " in the store, "
                                + field.of(given, first) + " in the files"
                        : "")
                + ")";
    }

    private String cases(String name) {
        SortedMap<LocalDate, double[]> days = store.cases(name).byDay();
        return "the cases" + (days.isEmpty() ? "" : " from " + days.firstKey() + " to " + days.lastKey());
    }

    private SortedSet<WeekId> communityWeeks(String name) {
        return site.database().read(tx -> CommunityRecords.links(tx, name)).stream()
                .map(CommunityRecords::week)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Of {@link Store#addFlows}. */
    public List<String> ofAppend(String name, FlowSeries more) {
        if (store.find(name).isEmpty()) {
            return List.of();
        }
        Regions stored = store.flows(name).regions();
        List<String> warnings = new ArrayList<>(ofAppendedRegions(name, stored, more.regions()));
        Set<WeekId> stale = communityWeeks(name);
        stale.retainAll(more.weeks().stream().map(Week::id).collect(Collectors.toSet()));
        if (!stale.isEmpty()) {
            warnings.add("The saved communities of " + Words.some(stale) + " will be out of date, as the new days"
                    + " change the flows. Run 'communities' with ‹save› again.");
        }
        List<String> added = more.regions().ids().stream()
                .filter(id -> stored.indexOf(id) < 0)
                .toList();
        if (!added.isEmpty() && store.hasCases(name)) {
            warnings.add("The stored cases have nothing for the new regions " + Words.some(added) + ".");
        }
        return warnings;
    }

    private List<String> ofAppendedRegions(String name, Regions stored, Regions given) {
        Corrections corrections = site.database().read(tx -> new Corrections(tx, name));
        List<String> overwritten = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        for (RegionField field : RegionField.values()) {
            field.changed(stored, given).stream()
                    .collect(Collectors.groupingBy(id -> corrections.keeps(field, id)))
                    .forEach((stays, ids) -> (stays ? kept : overwritten).add(differing(field, ids, stored, given)));
        }
        if (!stored.distanceTable().ids().isEmpty()
                && !given.distanceTable().ids().isEmpty()
                && !sameDistances(stored, given)) {
            overwritten.add("the table of distances");
        }
        return Stream.of(
                        listed("The files overwrite:", overwritten),
                        listed("These stay as they are stored, and only 'import regions' changes them:", kept))
                .flatMap(List::stream)
                .toList();
    }

    /** Of {@link Store#putCases} with leave to replace. */
    public List<String> ofReplacingCases(String name) {
        if (!store.hasCases(name)) {
            return List.of();
        }
        Database database = site.database();
        long[] nodes = database.read(tx -> tx.nodeIds(Schema.CASES, name));
        Arrays.sort(nodes);
        List<String> lost = new ArrayList<>(List.of(cases(name)));
        lost.addAll(Additions.on(database, nodes, Changes.allNodes(database, name), true)
                .inWords());
        return listed("Replacing the cases of '" + name + "' deletes:", lost);
    }

    /** Of {@link Store#saveCommunities}, beyond the memberships of those weeks themselves. */
    public List<String> ofSavingCommunities(String name, Set<WeekId> weeks) {
        Additions additions = new Additions();
        site.database().read(tx -> CommunityRecords.links(tx, name)).stream()
                .filter(link -> weeks.contains(CommunityRecords.week(link)))
                .forEach(link -> additions.count(Schema.IN_COMMUNITY, link.props()));
        return listed("With the communities that were saved for these weeks go:", additions.inWords());
    }

    /** Of {@link Store#saveOutbreak} with leave to replace, beyond the infections themselves. */
    public List<String> ofReplacingOutbreak(String name, String outbreak) {
        Additions additions = new Additions();
        site.database()
                .read(tx -> Outbreaks.links(tx, name, outbreak))
                .forEach(link -> additions.count(Schema.INFECTED, link.props()));
        return listed("With the saved outbreak '" + outbreak + "' go:", additions.inWords());
    }

    private static List<String> listed(String lead, List<String> things) {
        return things.isEmpty() ? List.of() : List.of(lead + "\n  - " + String.join("\n  - ", things));
    }
}

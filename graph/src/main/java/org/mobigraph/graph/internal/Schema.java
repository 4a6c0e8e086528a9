package org.mobigraph.graph.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mobigraph.model.BadInputException;

/** The store's labels, types and keys. Users type them in Cypher, so none may change. */
public final class Schema {
    /** Raised whenever an older release could no longer read a store or write to it safely. */
    public static final int FORMAT = 1;

    public static final String STORE = "Mobigraph";
    public static final String PENDING = "PendingChange";
    /** Marks the nodes of a restore that belong to no data set, until it is decided. */
    public static final String STAGED = "MobigraphStaged";

    public static final String DATASET = "Dataset";
    public static final String WEEK = "Week";
    public static final String REGION = "Region";
    public static final String GEOGRAPHY = "Geography";
    public static final String CASES = "Cases";
    public static final String COMMUNITY = "Community";
    public static final String PERSON = "Person";
    public static final String PLACE = "Place";
    public static final String FACILITY = "Facility";
    public static final String VEHICLE = "Vehicle";
    public static final String FLOW = "FLOW";
    public static final String REPORTED = "REPORTED";
    public static final String IN_COMMUNITY = "IN_COMMUNITY";
    public static final String VISITS = "VISITS";
    public static final String INFECTED = "INFECTED";

    public static final String DATASET_KEY = "dataset";
    public static final String FORMAT_KEY = "format";
    public static final String ID = "id";
    public static final String NAME = "name";
    public static final String REVISION = "revision";
    public static final String CASES_REVISION = "casesRevision";
    public static final String WEEK_KEY = "week";
    public static final String VISITS_KEY = "visits";
    public static final String OUTBREAK = "outbreak";

    /** The labels of all nodes that carry a data set's name in {@link #DATASET_KEY}. */
    public static final List<String> CONTENT_LABELS = List.of(WEEK, REGION, GEOGRAPHY, CASES, COMMUNITY, PERSON, PLACE);

    /** The keys that mobigraph writes, by label or type. Any other label, type or key is a user's own. */
    public static final Map<String, Set<String>> KEYS = Map.ofEntries(
            keys(STORE, "format locked"),
            keys(PENDING, "step dataset weeks newRegions"),
            keys(STAGED, ""),
            keys(
                    DATASET,
                    "name kind revision regions regionsListed marksCorrections casesRevision caseDays caseSpans persons"
                            + " visits days selfFlows threshold holidays source"),
            keys(WEEK, "dataset id days links revision"),
            keys(REGION, "dataset id name location population group corrected"),
            keys(GEOGRAPHY, "dataset id outline ringSizes distanceTo distanceKm aliases agesFrom agesTo peopleByAge"),
            keys(CASES, "dataset week cases daily spans revision"),
            keys(COMMUNITY, "dataset id"),
            keys(PERSON, "dataset id age household"),
            keys(PLACE, "dataset id visits visitors roomSize airExchange"),
            keys(FACILITY, ""),
            keys(VEHICLE, ""),
            keys(FLOW, "week trips daily"),
            keys(REPORTED, ""),
            keys(IN_COMMUNITY, "week"),
            keys(VISITS, "day start end activity"),
            keys(INFECTED, "outbreak day activity place"));

    public static final List<Index> CONSTRAINTS = List.of(
            new Index("store_format", STORE, List.of(FORMAT_KEY)),
            new Index("dataset_name", DATASET, List.of(NAME)),
            new Index("week_id", WEEK, List.of(DATASET_KEY, ID)),
            new Index("region_id", REGION, List.of(DATASET_KEY, ID)),
            new Index("person_id", PERSON, List.of(DATASET_KEY, ID)),
            new Index("facility_id", FACILITY, List.of(DATASET_KEY, ID)),
            new Index("vehicle_id", VEHICLE, List.of(DATASET_KEY, ID)));

    /** Not unique: it lists a data set's places in order of their visits. */
    public static final Index PLACE_VISITS = new Index("place_visits", PLACE, List.of(DATASET_KEY, VISITS_KEY));

    public static final List<LinkIndex> LINK_INDEXES =
            List.of(new LinkIndex("flow_week", FLOW, WEEK_KEY), new LinkIndex("infected_outbreak", INFECTED, OUTBREAK));

    /** An index on properties of the nodes with a label. */
    public record Index(String name, String label, List<String> keys) {}

    /** An index on a property of the relationships of a type. */
    public record LinkIndex(String name, String type, String key) {}

    private Schema() {}

    private static Map.Entry<String, Set<String>> keys(String owner, String keys) {
        return Map.entry(owner, keys.isEmpty() ? Set.of() : Set.of(keys.split(" ", -1)));
    }

    /** Whether mobigraph writes this key on a node with these labels, or on a relationship of this type. */
    public static boolean writes(List<String> labelsOrType, String key) {
        for (String owner : labelsOrType) {
            if (KEYS.getOrDefault(owner, Set.of()).contains(key)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an index or a constraint of this name is one of those above. On a server it may have a prefix. */
    public static boolean isOwnIndex(String name) {
        return Stream.of(
                        CONSTRAINTS.stream().map(Index::name),
                        LINK_INDEXES.stream().map(LinkIndex::name),
                        Stream.of(PLACE_VISITS.name()))
                .flatMap(names -> names)
                .anyMatch(name.replaceFirst("^(mobigraph_)+", "")::equals);
    }

    public static void refuseNewer(long format, Object store) {
        if (format > FORMAT) {
            throw new BadInputException(
                    "The store " + store + " has format version " + format + ", and this mobigraph reads up to version "
                            + FORMAT + ". It was left untouched; use a newer mobigraph.");
        }
    }
}

package org.mobigraph.graph.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.folder.ProjectionCache;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.model.BinaryForm;
import org.mobigraph.model.Progress;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.VisitGraphBuilder;
import org.mobigraph.model.internal.text.Words;

/** A data set of visits as nodes and relationships, and back. */
public final class VisitRecords {
    private static final int DAY = VisitGraph.DAY_SECONDS;
    private static final int PERSONS_PER_READ = 50_000;
    private static final String ROOM_SIZE = "roomSize";
    private static final String AIR_EXCHANGE = "airExchange";

    private VisitRecords() {}

    public static Contents contents(String dataset, VisitGraph graph, ProjectionCache cache) {
        String revision = Catalog.newRevision();
        cache.put(revision, BinaryForm.of(graph));
        Props node = new Props()
                .with("kind", Words.keyword(Dataset.Kind.VISITS))
                .with("persons", (long) graph.personCount())
                .with(Schema.VISITS_KEY, (long) graph.visitCount())
                .with("days", (long) graph.days())
                .with(Schema.REVISION, revision);
        int facilities = graph.facilityCount();
        List<String> types = graph.activityTypes();
        Attendance attendance = Attendance.of(graph);
        Supplier<Contents.Links> visits = () -> {
            int[] visitors = graph.visitors();
            return new Contents.Links(
                    Schema.VISITS,
                    visitors.length,
                    visit -> visitors[visit],
                    visit -> graph.personCount() + graph.place(visit),
                    visit -> {
                        long day = graph.start(visit) / DAY;
                        return new Props()
                                .with("day", day)
                                .with("start", graph.start(visit) - day * DAY)
                                .with("end", graph.end(visit) - day * DAY)
                                .with("activity", types.get(graph.activity(visit)));
                    });
        };
        return new Contents(
                node,
                List.of(
                        new Contents.Nodes(List.of(Schema.PERSON), graph.personCount(), person -> new Props()
                                .with(Schema.DATASET_KEY, dataset)
                                .with(Schema.ID, graph.personId(person))
                                .with("age", graph.age(person) < 0 ? null : (long) graph.age(person))
                                .with("household", graph.household(person))),
                        new Contents.Nodes(
                                List.of(Schema.PLACE, Schema.FACILITY),
                                facilities,
                                place -> place(dataset, graph, place, attendance)),
                        new Contents.Nodes(
                                List.of(Schema.PLACE, Schema.VEHICLE),
                                graph.placeCount() - facilities,
                                vehicle -> place(dataset, graph, facilities + vehicle, attendance))),
                List.of(visits),
                graph.visitCount());
    }

    /** By place. These are stored, as a place's relationships lie scattered on disk, and are slow to count. */
    private record Attendance(int[] visits, int[] visitors) {
        static Attendance of(VisitGraph graph) {
            Attendance counts = new Attendance(new int[graph.placeCount()], new int[graph.placeCount()]);
            int[] lastVisitor = new int[graph.placeCount()];
            Arrays.fill(lastVisitor, -1);
            for (int person = 0; person < graph.personCount(); person++) {
                for (int visit = graph.firstVisit(person); visit < graph.firstVisit(person + 1); visit++) {
                    int place = graph.place(visit);
                    counts.visits[place]++;
                    counts.visitors[place] += lastVisitor[place] == person ? 0 : 1;
                    lastVisitor[place] = person;
                }
            }
            return counts;
        }
    }

    private static Props place(String dataset, VisitGraph graph, int place, Attendance attendance) {
        Props props = new Props()
                .with(Schema.DATASET_KEY, dataset)
                .with(Schema.ID, graph.placeId(place))
                .with(Schema.VISITS_KEY, (long) attendance.visits[place])
                .with("visitors", (long) attendance.visitors[place]);
        return Double.isNaN(graph.roomSize(place))
                ? props
                : props.with(ROOM_SIZE, graph.roomSize(place)).with(AIR_EXCHANGE, graph.airExchange(place));
    }

    public static VisitGraph read(Database database, String dataset, Progress progress) {
        VisitGraphBuilder graph = new VisitGraphBuilder();
        LongIntHashMap numbers = new LongIntHashMap();
        LongStream.Builder personNodes = LongStream.builder();
        database.visit(tx -> {
            tx.forEachNode(Schema.PERSON, dataset, node -> {
                personNodes.add(node.id());
                numbers.put(node.id(), person(node.props(), graph));
            });
            tx.forEachNode(
                    Schema.FACILITY,
                    dataset,
                    node -> numbers.put(
                            node.id(), withRoom(graph.facility(node.props().text(Schema.ID)), node.props(), graph)));
            tx.forEachNode(
                    Schema.VEHICLE,
                    dataset,
                    node -> numbers.put(
                            node.id(), withRoom(graph.vehicle(node.props().text(Schema.ID)), node.props(), graph)));
        });
        int days = database.read(tx -> Catalog.datasetNode(tx, dataset))
                .map(node -> node.props().integer("days"))
                .orElse(1);
        long[] persons = personNodes.build().toArray();
        for (int from = 0; from < persons.length; from += PERSONS_PER_READ) {
            long[] some = Arrays.copyOfRange(persons, from, Math.min(persons.length, from + PERSONS_PER_READ));
            database.visit(tx -> tx.forEachLinkFrom(some, Schema.VISITS, link -> {
                if (!numbers.containsKey(link.to())) {
                    // A user's own link, to a node of their own.
                    return;
                }
                Props visit = link.props();
                int midnight = visit.integer("day") * DAY;
                graph.visit(
                        numbers.getOrThrow(link.from()),
                        numbers.getOrThrow(link.to()),
                        midnight + visit.integer("start"),
                        midnight + visit.integer("end"),
                        graph.activity(visit.text("activity")));
            }));
            progress.report("Projecting", (long) from + some.length, persons.length);
        }
        return graph.build(days);
    }

    private static int person(Props node, VisitGraphBuilder graph) {
        int person = graph.person(node.text(Schema.ID));
        if (node.has("age")) {
            graph.setAge(person, node.integer("age"));
        }
        if (node.has("household")) {
            graph.setHousehold(person, node.text("household"));
        }
        return person;
    }

    private static int withRoom(int place, Props node, VisitGraphBuilder graph) {
        if (node.has(ROOM_SIZE)) {
            graph.setRoom(place, node.number(ROOM_SIZE), node.number(AIR_EXCHANGE));
        }
        return place;
    }
}

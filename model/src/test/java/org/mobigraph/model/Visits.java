package org.mobigraph.model;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small visit graphs for tests, written as text. */
public final class Visits {
    private Visits() {}

    /** Lines of "person place activity start end"; the activity "pt" makes the place a vehicle. */
    public static VisitGraphBuilder builder(String visits) {
        VisitGraphBuilder graph = new VisitGraphBuilder();
        for (String line : visits.strip().split("\\s*[\n;]\\s*")) {
            String[] row = line.split(" +");
            graph.visit(
                    graph.person(row[0]),
                    row[2].equals("pt") ? graph.vehicle(row[1]) : graph.facility(row[1]),
                    Integer.parseInt(row[3]),
                    Integer.parseInt(row[4]),
                    graph.activity(row[2]));
        }
        return graph;
    }

    public static List<String> lines(VisitGraph graph) {
        int[] visitors = graph.visitors();
        return IntStream.range(0, graph.visitCount())
                .mapToObj(visit -> graph.personId(visitors[visit]) + " " + graph.placeId(graph.place(visit)) + " "
                        + graph.activityTypes().get(graph.activity(visit)) + " " + graph.start(visit) + " "
                        + graph.end(visit))
                .toList();
    }

    /**
     * Households of three, and on each day random visits, of mixed activities, to a few places; one has a known room.
     */
    public static VisitGraph random(long seed, int persons, int days) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> types = List.of("work", "leisure", "shop", "school");
        VisitGraphBuilder graph = new VisitGraphBuilder();
        for (int index = 0; index < persons; index++) {
            int person = graph.person("p" + index);
            graph.setAge(person, random.nextInt(95));
            for (int midnight = 0; midnight < days * VisitGraph.DAY_SECONDS; midnight += VisitGraph.DAY_SECONDS) {
                int clock = midnight + 3600 * random.nextInt(1, 9);
                graph.visit(person, graph.facility("home" + index / 3), midnight, clock, graph.activity("home"));
                for (int stop = random.nextInt(4); stop > 0; stop--) {
                    int end = clock + 3600 * random.nextInt(1, 5);
                    graph.visit(
                            person,
                            graph.facility("place" + random.nextInt(1 + persons / 10)),
                            clock,
                            end,
                            graph.activity(types.get(random.nextInt(types.size()))));
                    clock = end;
                }
            }
        }
        graph.setRoom(graph.facility("place0"), 4, 0.5);
        return graph.build(days);
    }
}

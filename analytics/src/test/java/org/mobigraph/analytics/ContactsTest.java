package org.mobigraph.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.model.Table;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Visits;
import org.mobigraph.model.Workers;

class ContactsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void agreesWithThePersonGraphBuiltInFull(long seed) {
        VisitGraph graph = Visits.random(seed, 5 + 15 * (int) seed, 1 + (int) seed % 2);
        Graph<Integer, DefaultEdge> persons = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, graph.personCount()).forEach(persons::addVertex);
        int[] visitors = graph.visitors();
        for (int one = 0; one < visitors.length; one++) {
            for (int other = 0; other < one; other++) {
                if (visitors[one] != visitors[other]
                        && graph.place(one) == graph.place(other)
                        && graph.start(one) < graph.end(other)
                        && graph.start(other) < graph.end(one)) {
                    persons.addEdge(visitors[one], visitors[other]);
                }
            }
        }
        Table table = Contacts.of(graph, Workers.of(2)).table("contacts");
        assertThat(table.numbers("contact_pairs"))
                .containsExactly(persons.edgeSet().size());
        assertThat(table.numbers("components"))
                .containsExactly(
                        new ConnectivityInspector<>(persons).connectedSets().size());
    }

    @Test
    void leavingAsAnotherArrivesIsNoContact() {
        Contacts contacts = Contacts.of(
                Visits.builder("a s shop 0 10; b s shop 10 20; c s shop 19 30; b s shop 25 26")
                        .build(1),
                Workers.of(1));
        assertThat(contacts.contactPairs()).isEqualTo(1);
        assertThat(contacts.table("components").numbers("size")).containsExactly(1, 2);
        assertThat(contacts.table("groups").numbers("largest_size")).containsExactly(2);
    }
}

package org.mobigraph.model;

import java.util.List;

/** One person infecting another, by their ids and the place's, on a day counted from the start of an outbreak. */
public record Infection(String infector, String infected, int day, String activity, String place) {
    public static Table table(String name, List<Infection> infections) {
        return Table.of(name, infections)
                .text("infector", Infection::infector)
                .text("infected", Infection::infected)
                .count("day", Infection::day)
                .text("activity", Infection::activity)
                .text("place", Infection::place)
                .build();
    }
}

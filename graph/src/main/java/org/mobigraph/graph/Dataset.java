package org.mobigraph.graph;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Week;

/**
 * What a store holds under one name.
 *
 * @param regionsListed whether a regions file lists the regions, so that more days may name no others
 * @param relationships its FLOW or VISITS relationships
 */
public record Dataset(
        String name, Kind kind, int regions, boolean regionsListed, List<Week> weeks, int persons, long relationships) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][^\\p{Cntrl}/\\\\]{0,99}");

    /** What a data set is made of. */
    public enum Kind {
        FLOWS,
        VISITS
    }

    public Dataset {
        weeks = List.copyOf(weeks);
    }

    /** The days that its weeks cover, in order. */
    public List<LocalDate> days() {
        return weeks.stream().flatMap(week -> week.days().stream()).toList();
    }

    /** Refuses a name that a data set cannot have. */
    public static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException("'" + name + "' cannot name a data set. A name starts with a letter or a digit,"
                    + " has at most 100 characters and no slash, and comes before the files.");
        }
    }
}

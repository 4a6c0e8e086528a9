package org.mobigraph.catalog.networks;

import java.util.List;
import java.util.Optional;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Merger;
import org.mobigraph.model.Regions;

/** The options that merge a data set's regions into coarser ones, and their effect on flows and cases. */
public final class Merging {
    private static final String BY_GROUP = "group";

    public static final Option<Object> MERGE = Option.fileOrName(
                    "merge",
                    "group|FILE",
                    "Analyse coarser regions: their groups, or the zones of a crosswalk or of shapes.",
                    "'group', or a map from each region's id to its zone")
            .in(Group.FLOWS);
    private static final Option<String> COLUMNS = Option.of(
                    "merge-columns", "ROLE=COLUMN,...", String.class, "The crosswalk's columns for id, zone and name.")
            .commandOnly()
            .in(Group.READING);
    private static final Option<List<String>> WHERE = Option.of(
                    "merge-where", "COLUMN=VALUE", String.class, "Only the crosswalk's rows with this value.")
            .commandOnly()
            .in(Group.READING)
            .several(Option.Arity.REPEATED);

    public static final List<Option<?>> ALL = List.of(MERGE, COLUMNS, WHERE);

    private Merging() {}

    /** Empty unless the call asks for one. */
    static Optional<Merger> merger(Call call, Regions regions) {
        Object given = call.orNull(MERGE);
        List<String> conditions = call.find(WHERE).orElse(List.of());
        if ((given == null || given.equals(BY_GROUP)) && (call.find(COLUMNS).isPresent() || !conditions.isEmpty())) {
            throw new BadInputException(
                    "‹mergeColumns› and ‹mergeWhere› are for a file in ‹merge›, and none is given.");
        }
        return Optional.ofNullable(given)
                .map(how -> how.equals(BY_GROUP)
                        ? Merger.byGroup(regions)
                        : Merger.of(regions, call.host().zones(how, regions, call.orNull(COLUMNS), conditions)));
    }
}

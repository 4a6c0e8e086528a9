package org.mobigraph.ingest.epidemics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;

/** A table of people by age, and perhaps by region. */
public final class AgeFile {
    private static final Role AGE = Role.of(
            "age",
            "age age_group ages age_band age_class group_name group agegrp eta alter edad",
            cell -> AgeBand.parse(cell).isPresent(),
            Trait.REQUIRED);
    private static final Role PEOPLE = Role.number(
                    "population",
                    "population pop value people persons count total obs_value n",
                    Trait.REQUIRED,
                    Trait.BY_VALUES)
            .neverNamed(".*id|year|time.*|male|female|men|women");
    private static final Role REGION = Role.text("region", "region region_id geoid fips subpop county province");
    private static final Layout LAYOUT = new Layout("", List.of(AGE, PEOPLE, REGION), List.of(List.of(AGE, PEOPLE)));

    private AgeFile() {}

    /** Rows of one age and region, as for men and women, are all returned. */
    public static List<AgeCount> read(Path path, ReadOptions options, Consumer<String> warnings) {
        Notes notes = new Notes();
        List<AgeCount> counts = new ArrayList<>();
        Set<List<?>> seen = new HashSet<>();
        Tally repeats = new Tally();
        try (Sheet sheet = Sheet.open(path, LAYOUT, Columns.USUAL, options, notes)) {
            NumberColumn people = sheet.numbers("population", sheet.column(PEOPLE));
            while (sheet.next()) {
                if (!Cells.isTotal(sheet.text(sheet.column(AGE)))) {
                    String text = sheet.text(sheet.column(AGE));
                    AgeBand ages = AgeBand.parse(text)
                            .orElseThrow(() -> sheet.problem(Cells.quoted(text)
                                    + " is no age. Write a year, or a band such as 0-19 or 65+. A"
                                    + " spreadsheet may have made a date of it."));
                    String region = sheet.text(sheet.column(REGION));
                    counts.add(new AgeCount(region.isEmpty() ? null : region, ages, people.notNegative()));
                    if (!seen.add(List.of(region, ages))) {
                        repeats.add(sheet::place);
                    }
                }
            }
            if (counts.isEmpty()) {
                throw sheet.file().source().problem("there are no ages in it.");
            }
        }
        repeats.report(notes, "Rows that repeat an age, and were added");
        notes.list().forEach(warnings);
        return counts;
    }
}

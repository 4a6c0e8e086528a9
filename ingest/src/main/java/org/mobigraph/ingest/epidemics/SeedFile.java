package org.mobigraph.ingest.epidemics;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;

/** A table of the first infected in each region. */
public final class SeedFile {
    private static final Role REGION =
            Role.text("region", "region id region_id geoid fips subpop location name", Trait.REQUIRED);
    private static final Role INFECTED = Role.number(
                    "infected",
                    "infected seeds cases count amount value n",
                    Trait.REQUIRED,
                    Trait.UNRANKED,
                    Trait.BY_VALUES)
            .neverNamed(".*id|lat.*|lon.*|pop.*|year|day");
    private static final Layout LAYOUT = new Layout("", List.of(REGION, INFECTED), List.of(List.of(REGION, INFECTED)));

    private SeedFile() {}

    /** By each region's id or name, as the file has it. */
    public static Map<String, Double> read(Path path, ReadOptions options, Consumer<String> warnings) {
        Notes notes = new Notes();
        Map<String, Double> seeds = new LinkedHashMap<>();
        try (Sheet sheet = Sheet.open(path, LAYOUT, Columns.USUAL, options, notes)) {
            NumberColumn infected = sheet.numbers("number infected", sheet.column(INFECTED));
            while (sheet.next()) {
                if (!sheet.isTotal(sheet.column(REGION))
                        && seeds.put(sheet.label(sheet.column(REGION), "region"), infected.notNegative()) != null) {
                    throw sheet.problem(Cells.quoted(sheet.text(sheet.column(REGION)))
                            + " is listed twice. All seeds start on day 0; later ones are a measure with 'imports'.");
                }
            }
            if (seeds.isEmpty()) {
                throw sheet.file().source().problem("there are no seeds in it.");
            }
        }
        notes.list().forEach(warnings);
        return seeds;
    }
}

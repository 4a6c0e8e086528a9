package org.mobigraph.ingest.internal.regions;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.ingest.NoMatch;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;

/** The regions that nothing matched, as a table to fill in and give back as aliases. */
public final class AliasTemplate {
    private static final int SHOWN = 10;

    private AliasTemplate() {}

    public static Table of(Regions regions, IntPredicate unmatched, IntFunction<List<String>> nearest) {
        return Table.of(
                        "unmatched",
                        IntStream.range(0, regions.size())
                                .filter(unmatched)
                                .boxed()
                                .toList())
                .text("region", region -> regions.get(region).id())
                .text("alias", region -> null)
                .text("region_name", region -> regions.get(region).name())
                .text("nearest", region -> String.join("; ", nearest.apply(region)))
                .build();
    }

    /** A refusal that ends with the template's first lines. */
    public static BadInputException refusal(String why, Table template) {
        return new BadInputException(
                why
                        + "\nTo pair the two, fill in this table with the file's labels, and give it as"
                        + " ‹aliases›:\n  region,alias"
                        + IntStream.range(0, Math.min(SHOWN, template.rowCount()))
                                .mapToObj(row -> "\n  " + cell(String.valueOf(template.cell(row, 0))) + ",")
                                .collect(Collectors.joining())
                        + (template.rowCount() > SHOWN
                                ? "\n‹table unmatched› ‹format csv› prints all " + template.rowCount() + "."
                                : ""),
                new NoMatch(template));
    }

    private static String cell(String id) {
        return id.matches("[^,\"\n]*") ? id : '"' + id.replace("\"", "\"\"") + '"';
    }
}

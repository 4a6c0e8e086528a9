package org.mobigraph.queries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.Store;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.Words;

/**
 * The analyses as Cypher procedures: {@code mobigraph.weeks} gives the command's main table, and
 * {@code mobigraph.weeks.relative} another. Cypher needs the columns before a call, so {@code procedures.txt} lists
 * them.
 */
public final class Procedures {
    private static final String NOTES = "notes";

    private Procedures() {}

    /** Makes the procedures callable in a store's queries, and returns them. */
    public static List<Procedure> installIn(Store store) {
        List<Procedure> procedures = new ArrayList<>();
        for (String entry : Resources.text("procedures.txt")
                .replaceAll("(?m)^#.*\n", "")
                .strip()
                .split("\n(?=\\S)", -1)) {
            String[] lines = entry.split("\n", 2);
            String[] heading = lines[0].split(": ", 2);
            String[] name = heading[0].split(" ", 2);
            procedures.add(procedure(
                    store,
                    name[0],
                    name.length > 1 ? name[1] : "",
                    heading[1],
                    List.of(lines[1].strip().split("\\s+", -1))));
            if (name.length == 1) {
                procedures.add(procedure(
                        store,
                        name[0],
                        NOTES,
                        "The findings and warnings of '" + name[0] + "', in words.",
                        List.of("kind", "text")));
            }
        }
        store.install(procedures);
        return procedures;
    }

    private static Procedure procedure(
            Store store, String analysisName, String table, String description, List<String> columns) {
        AnalysisCall.Analysis analysis = AnalysisCall.named(analysisName);
        List<String> inputs = analysisName.equals("compare")
                ? List.of("dataset", "before", "after", "options")
                : List.of("dataset", "options");
        String name = "mobigraph." + camelCase(analysisName) + (table.isEmpty() ? "" : "." + camelCase(table));
        return new Procedure(
                name,
                description + " Options: " + Words.all(analysis.keys()) + ".",
                inputs,
                columns,
                (arguments, cancelled) -> {
                    OptionMap options = new OptionMap(options(inputs, arguments), analysis.keys());
                    Result result = analysis.run()
                            .apply(new AnalysisCall(
                                    store, String.valueOf(arguments.get(0)), table, options, cancelled));
                    return rows(
                            table.isEmpty()
                                    ? result.tables().get(0)
                                    : table.equals(NOTES) ? notes(result) : result.table(table),
                            columns);
                });
    }

    /** The options may follow any of the arguments between them and the data set. */
    private static Map<?, ?> options(List<String> inputs, List<@Nullable Object> arguments) {
        Map<Object, @Nullable Object> options = new HashMap<>();
        for (int index = 1; index < inputs.size(); index++) {
            Object argument = arguments.get(index);
            if (argument instanceof Map<?, ?> map) {
                options.putAll(map);
            } else if (argument != null && index == inputs.size() - 1) {
                throw new BadInputException(
                        "The options must be a map, as in {threshold: 10}, not '" + argument + "'.");
            } else if (argument != null) {
                options.put(inputs.get(index), argument);
            }
        }
        return options;
    }

    private static Table notes(Result result) {
        List<String> texts = Stream.concat(result.findings().stream(), result.warnings().stream())
                .toList();
        int findings = result.findings().size();
        return Table.ofIndices(NOTES, texts.size())
                .text("kind", row -> row < findings ? "finding" : "warning")
                .text("text", texts::get)
                .build();
    }

    /** A column that the options left out of the table is null. */
    private static Iterator<List<@Nullable Object>> rows(Table table, List<String> columns) {
        int[] positions = columns.stream().mapToInt(table.columns()::indexOf).toArray();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Arrays.stream(positions)
                        .<@Nullable Object>mapToObj(position -> position < 0 ? null : table.cell(row, position))
                        .toList())
                .iterator();
    }

    private static String camelCase(String name) {
        return Pattern.compile("-(.)").matcher(name).replaceAll(letter -> letter.group(1)
                .toUpperCase(Locale.ROOT));
    }
}

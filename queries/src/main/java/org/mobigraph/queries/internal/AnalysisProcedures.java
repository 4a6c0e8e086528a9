package org.mobigraph.queries.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Catalog;
import org.mobigraph.catalog.Remarks;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.Store;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.tables.TableSchema;
import org.mobigraph.model.internal.text.OptionKeys;
import org.mobigraph.model.internal.text.Words;

/** One analysis's procedures. Cypher needs the columns before a call, so one that the options leave out is null. */
public final class AnalysisProcedures {
    private static final String NOTES = "notes";

    private final Catalog.Entry entry;
    private final Analysis analysis;
    private final Store store;

    public AnalysisProcedures(Catalog.Entry entry, Store store) {
        this.entry = entry;
        this.store = store;
        analysis = entry.declaration().get();
    }

    public List<Procedure> all() {
        TableSchema main =
                analysis.mainTables().stream().reduce(TableSchema::or).orElseThrow();
        List<Procedure> procedures = new ArrayList<>(List.of(
                procedure("", entry.summary(), main.columnNames()),
                procedure(
                        NOTES,
                        "The findings and warnings of '" + entry.name() + "', in words.",
                        List.of("kind", "text"))));
        analysis.tables().stream()
                .filter(table -> !table.name().equals(entry.name()))
                .forEach(table -> procedures.add(procedure(table.name(), table.meaning(), table.columnNames())));
        return procedures;
    }

    private Procedure procedure(String table, String description, List<String> columns) {
        return new Procedure(
                entry.procedure() + (table.isEmpty() ? "" : "." + OptionKeys.camelCase(table)),
                description + " Options: " + Words.all(Arguments.keys(entry)) + ".",
                Stream.concat(analysis.arguments().stream().map(Option::name), Stream.of("options"))
                        .toList(),
                columns,
                (inputs, cancelled) -> rows(call(table, new Arguments(entry, inputs), cancelled), columns),
                Arguments.startsWithDataset(analysis));
    }

    private Table call(String table, Arguments arguments, BooleanSupplier cancelled) {
        try {
            Remarks remarks = new Remarks(arguments.usersText());
            Result result = remarks.addedTo(analysis.run(new Call(
                    arguments.values(),
                    new ProcedureHost(store, arguments.parameters(), cancelled),
                    table,
                    false,
                    remarks)));
            return table.isEmpty()
                    ? result.tables().get(0)
                    : table.equals(NOTES) ? notes(result, arguments) : result.table(table);
        } catch (BadInputException e) {
            // Without the cause, as Neo4j shows the message of the innermost.
            throw new BadInputException(arguments.spelled(String.valueOf(e.getMessage())));
        }
    }

    private static Table notes(Result result, Arguments arguments) {
        record Note(String kind, String text) {}
        List<Note> notes = new ArrayList<>();
        result.findings().forEach(text -> notes.add(new Note("finding", text)));
        result.warnings().forEach(text -> notes.add(new Note("warning", text)));
        result.assumptions().forEach(text -> notes.add(new Note("assumption", text)));
        return Table.of(NOTES, notes)
                .text("kind", Note::kind)
                .text("text", note -> arguments.spelled(note.text()))
                .build();
    }

    private static Iterator<List<@Nullable Object>> rows(Table table, List<String> columns) {
        int[] positions = columns.stream().mapToInt(table.columns()::indexOf).toArray();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Arrays.stream(positions)
                        .<@Nullable Object>mapToObj(position -> position < 0 ? null : table.cell(row, position))
                        .toList())
                .iterator();
    }
}

package org.mobigraph.cli.options;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.command.GroupedHelp;
import org.mobigraph.cli.output.Console;
import org.mobigraph.cli.output.CsvTableWriter;
import org.mobigraph.cli.output.JsonTableWriter;
import org.mobigraph.cli.output.TableWriter;
import org.mobigraph.cli.output.TextTableWriter;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import org.mobigraph.model.Result;
import org.mobigraph.model.RowSink;
import org.mobigraph.model.Table;
import picocli.CommandLine.Option;

/** How tables are printed. */
public final class FormatOption {
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            order = GroupedHelp.OUTPUT,
            description = "CSV and JSON have every column, at full precision.")
    Format format = Format.TABLE;

    private TableWriter writer(Writer out) {
        return switch (format) {
            case TABLE -> new TextTableWriter(out);
            case CSV -> new CsvTableWriter(out);
            case JSON -> new JsonTableWriter(out);
        };
    }

    public void print(Table table, Console console) {
        writer(console.out()).write(table, format == Format.TABLE ? table.briefColumns() : table.columns());
    }

    public void print(Store store, Query query, Console console) {
        TableWriter writer = writer(console.out());
        store.query(query, new RowSink() {
            @Override
            public void columns(List<String> names) {
                writer.columns(names);
            }

            @Override
            public void row(List<@Nullable Object> cells) {
                writer.row(cells);
            }

            @Override
            public void warning(String text) {
                console.warn(text);
            }
        });
        writer.finish();
    }

    /** Prints the warnings and one table; for a reader, also the findings. */
    public void print(Result result, @Nullable String tableName, Console console) throws IOException {
        List<Table> tables = result.tables();
        Table table = tableName == null ? tables.get(0) : result.table(tableName);
        result.assumptions().forEach(console::note);
        result.warnings().forEach(console::warn);
        print(table, console);
        if (format != Format.TABLE) {
            return;
        }
        List<String> more = new ArrayList<>();
        if (table.briefColumns().size() < table.columns().size()) {
            more.add("All " + table.columns().size() + " columns: --format csv.");
        }
        if (tables.size() > 1) {
            more.add("Other tables: --table "
                    + tables.stream()
                            .map(Table::name)
                            .filter(name -> !name.equals(table.name()))
                            .collect(Collectors.joining(" | "))
                    + ".");
        }
        if (!more.isEmpty()) {
            console.say("(" + String.join(" ", more) + ")");
        }
        if (!result.findings().isEmpty()) {
            console.say("");
        }
        for (String finding : result.findings()) {
            console.say(finding);
        }
    }
}

package org.mobigraph.cli.cypher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.options.QueryOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.queries.Procedures;
import org.mobigraph.queries.SavedQuery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code query}. */
@Command(
        name = "query",
        description = "Run a read-only Cypher query, or a saved one.",
        footer = "Examples:%n  mobigraph query \"CALL mobigraph.weeks('italy', {reference: '2020-W09'})\"%n"
                + "  mobigraph query strongest-links -p dataset=italy -p week=2020-W13")
public final class QueryCommand extends StoreAction {
    @Parameters(
            arity = "0..1",
            paramLabel = "CYPHER|NAME",
            description = "The query or a saved one's name; '-' or nothing reads standard input.")
    String text = "-";

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Read the query from a file.")
    @Nullable
    Path file;

    @Option(names = "--list", description = "List the saved queries; with a name, print that one.")
    boolean list;

    @Mixin
    QueryOptions options;

    @Mixin
    FormatOption format;

    @Override
    public void run(Store store, Console console) throws IOException {
        if (list && text.equals("-")) {
            format.print(savedQueries(), console);
            return;
        }
        if (file != null && !text.equals("-")) {
            throw new BadInputException("Give either a query or --file, not both.");
        }
        if (list) {
            console.out()
                    .write(SavedQuery.find(text)
                            .orElseThrow(() -> new BadInputException("There is no saved query '" + text + "'."))
                            .cypher());
            return;
        }
        Query query = options.query(
                file != null
                        ? TextDecoder.read(file)
                        : text.equals("-")
                                ? new String(console.in().readAllBytes(), UTF_8).replace("\ufeff", "")
                                : text);
        Procedures.installWhenNeeded(store);
        format.print(store, query, console);
        QueryAdvice.giveOnce(place(console), console);
    }

    static Table savedQueries() {
        return Table.of("queries", SavedQuery.all())
                .text("name", SavedQuery::name)
                .text("parameters", query -> Words.all(query.parameters()))
                .text("description", SavedQuery::description)
                .build();
    }
}

package org.mobigraph.cli.data;

import java.util.Comparator;
import java.util.List;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code list}. */
@Command(name = "list", description = "List the data sets in the store.")
public final class ListCommand extends StoreAction {
    @Mixin
    FormatOption format;

    @Override
    public void run(Store store, Console console) {
        List<Dataset> datasets = store.datasets();
        format.print(table(datasets), console);
        if (datasets.isEmpty()) {
            console.note("There is no data set yet. Try 'mobigraph demo', or 'mobigraph import --help'.");
        }
    }

    static Table table(List<Dataset> datasets) {
        return Table.of("datasets", datasets)
                .text("name", Dataset::name)
                .text("kind", dataset -> Words.keyword(dataset.kind()))
                .count("regions", dataset -> ifFlows(dataset, dataset.regions()))
                .count("weeks", dataset -> ifFlows(dataset, dataset.weeks().size()))
                .count("days", dataset -> ifFlows(dataset, dataset.days().size()))
                .date(
                        "first_day",
                        dataset -> dataset.days().stream().findFirst().orElse(null))
                .date("last_day", dataset -> dataset.days().stream()
                        .max(Comparator.naturalOrder())
                        .orElse(null))
                .count("persons", dataset -> dataset.kind() == Dataset.Kind.VISITS ? dataset.persons() : Double.NaN)
                .count("relationships", dataset -> (double) dataset.relationships())
                .build();
    }

    private static double ifFlows(Dataset dataset, int count) {
        return dataset.kind() == Dataset.Kind.FLOWS ? count : Double.NaN;
    }
}

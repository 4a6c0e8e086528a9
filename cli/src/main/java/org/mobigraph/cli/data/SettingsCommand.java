package org.mobigraph.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.options.ReadingOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code settings}. */
@Command(
        name = "settings",
        description = "Show or store how a data set's flows count, and its source.",
        footer = "An option of a single command, and a model file's 'run', go before a setting.%n%nExample:%n"
                + "  mobigraph settings italy --self-flows exclude --source \"Facebook Data for Good\"")
public final class SettingsCommand extends StoreAction {
    @Parameters(paramLabel = "NAME", description = "The data set.")
    String name;

    @Option(
            names = "--self-flows",
            paramLabel = "include|exclude",
            description = "Whether trips within a region count.")
    @Nullable
    SelfFlows selfFlows;

    @Option(names = "--threshold", paramLabel = "W", description = "Drop links with fewer trips a day.")
    @Nullable
    Double threshold;

    @Option(
            names = "--holidays",
            paramLabel = "FILE",
            description = "Dates to leave out, one to a line. The dates are stored, not the file.")
    @Nullable
    Path holidays;

    @Option(names = "--source", paramLabel = "TEXT", description = "A line that reports print to credit the data.")
    @Nullable
    String source;

    @Option(names = "--clear", description = "Remove all settings but those that are given with it.")
    boolean clear;

    @Mixin
    ReadingOptions reading;

    @Mixin
    FormatOption format;

    private record Row(String setting, @Nullable String value, boolean stored) {}

    @Override
    public void run(Store store, Console console) throws IOException {
        DatasetSettings before = store.settings(name);
        DatasetSettings after = changed(clear ? DatasetSettings.NONE : before, console);
        if (!after.equals(before)) {
            store.putSettings(name, after);
        }
        format.print(table(after, store.dataset(name).kind()), console);
        console.out().flush();
        if (!after.equals(before)) {
            console.note("Stored."
                    + (before.equals(DatasetSettings.NONE) ? "" : " Before: " + Words.and(before.inWords()) + "."));
        }
    }

    private DatasetSettings changed(DatasetSettings usual, Console console) {
        return usual.withSelfFlows(
                        selfFlows != null ? selfFlows : usual.selfFlows().orElse(null))
                .withThreshold(threshold != null ? threshold : usual.threshold().orElse(null))
                .withHolidays(
                        holidays != null ? reading.events(holidays, console).days() : usual.holidays())
                .withSource(source != null ? source : usual.source().orElse(null));
    }

    private static Table table(DatasetSettings settings, Dataset.Kind kind) {
        NetworkOptions rules = settings.applyTo(NetworkOptions.DEFAULTS);
        List<Row> rows = new ArrayList<>();
        if (kind == Dataset.Kind.FLOWS) {
            rows.add(new Row(
                    "self-flows",
                    Words.keyword(rules.selfFlows()),
                    settings.selfFlows().isPresent()));
            rows.add(new Row(
                    "threshold",
                    Words.exact(rules.threshold()),
                    settings.threshold().isPresent()));
            rows.add(new Row(
                    "holidays",
                    rules.holidays().isEmpty() ? null : Words.all(Words.runsOf(rules.holidays())),
                    !rules.holidays().isEmpty()));
        }
        rows.add(new Row(
                "source", settings.source().orElse(null), settings.source().isPresent()));
        return Table.of("settings", rows)
                .text("setting", Row::setting)
                .text("from", row -> row.stored ? "stored" : "default")
                .text("value", Row::value)
                .build();
    }
}

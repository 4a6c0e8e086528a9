package org.mobigraph.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.ChangeOptions;
import org.mobigraph.cli.output.Console;
import org.mobigraph.model.DateRange;
import picocli.CommandLine.Option;

/** The options of the daily change, other than its baseline. */
public final class ChangeRules {
    @Option(
            names = "--bands",
            paramLabel = "KM",
            split = ",",
            order = 10,
            description = "The distances between bands. Default: 10,50,100,200,500.")
    List<Double> bands = new ArrayList<>(ChangeOptions.DEFAULT_BANDS_KM);

    @Option(
            names = "--split-km",
            paramLabel = "KM",
            order = 11,
            description = "Where short trips end, for the short-long gap. Default: 10.")
    double splitKm = ChangeOptions.DEFAULT_SPLIT_KM;

    @Option(
            names = "--policies",
            paramLabel = "FILE",
            order = 12,
            description = "Dates and labels to mark on the charts.")
    @Nullable
    Path policies;

    public ChangeOptions options(
            DateRange baseline, ChangeOptions.@Nullable Breakdown by, DayRules days, Console console) {
        return new ChangeOptions(
                baseline,
                days.selfFlows,
                days.holidays(console),
                by,
                bands,
                splitKm,
                policies == null
                        ? List.of()
                        : days.reading.events(policies, console).events());
    }
}

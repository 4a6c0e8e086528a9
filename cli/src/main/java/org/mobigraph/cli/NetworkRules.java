package org.mobigraph.cli;

import java.util.List;
import org.mobigraph.model.NetworkOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how weekly networks are built. */
final class NetworkRules {
    @Option(
            names = "--threshold",
            paramLabel = "W",
            order = 500,
            description = "Drop links with fewer trips a day. Default: 5.")
    double threshold = NetworkOptions.DEFAULTS.threshold();

    @Mixin
    DayRules days;

    NetworkOptions options(Console console) {
        return new NetworkOptions(threshold, days.selfFlows, days.holidays(console), List.of());
    }
}

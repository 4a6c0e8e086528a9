package org.mobigraph.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WhatIf;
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

    @Option(names = "--scale", paramLabel = "F", order = 600, description = "What if all flows were multiplied by F?")
    @Nullable
    Double scale;

    @Option(
            names = "--scale-beyond",
            paramLabel = "KM:F",
            order = 601,
            description = "What if flows beyond KM were multiplied by F? As in 200:0.5.")
    List<String> scaleBeyond = new ArrayList<>();

    @Option(
            names = "--cut-beyond",
            paramLabel = "KM",
            order = 602,
            description = "What if there were no flows beyond KM?")
    @Nullable
    Double cutBeyond;

    @Option(
            names = "--cut-off",
            paramLabel = "REGION|GROUP",
            order = 603,
            description = "What if it were cut off from the rest? May be repeated.")
    List<String> cutOff = new ArrayList<>();

    @Mixin
    DayRules days;

    NetworkOptions options(Console console) {
        return new NetworkOptions(threshold, days.selfFlows, days.holidays(console), whatIfs());
    }

    List<WhatIf> whatIfs() {
        List<WhatIf> changes = new ArrayList<>();
        if (scale != null) {
            changes.add(new WhatIf.Scale(scale));
        }
        scaleBeyond.forEach(text -> changes.add(WhatIf.ScaleBeyond.parse(text)));
        if (cutBeyond != null) {
            changes.add(new WhatIf.ScaleBeyond(cutBeyond, 0));
        }
        cutOff.forEach(place -> changes.add(new WhatIf.CutOff(place)));
        return changes;
    }
}

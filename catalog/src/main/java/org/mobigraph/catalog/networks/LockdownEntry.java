package org.mobigraph.catalog.networks;

import java.util.List;
import java.util.stream.Stream;
import org.mobigraph.analytics.Lockdown;
import org.mobigraph.analytics.LockdownOptions;
import org.mobigraph.analytics.WeeksOptions;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Lockdown}. */
public final class LockdownEntry implements Analysis {
    private static final Option<String> REFERENCE =
            Option.of("reference", "WEEK", String.class, "A normal week.").required();
    private static final Option<String> WEEK = Option.of("week", "WEEK", String.class, "The week to compare with it.")
            .without("the least connected");

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                REFERENCE,
                WEEK,
                ChangeEntry.BASELINE.without("the reference week").in(Group.MORE),
                PathsEntry.FROM.without("the three busiest regions").in(Group.MORE),
                WeeksEntry.THRESHOLDS
                        .describedAs("Repeat the weeks at these thresholds.")
                        .without("1, 2 and 5 times the threshold")
                        .in(Group.MORE),
                ChangeEntry.BANDS,
                ChangeEntry.SPLIT,
                ChangeEntry.POLICIES);
    }

    @Override
    public List<TableSchema> tables() {
        return Stream.of(
                        named("compare", new CompareEntry()),
                        named("change", new ChangeEntry()),
                        named("weeks", new WeeksEntry()),
                        named("paths", new PathsEntry()))
                .flatMap(tables -> tables)
                .filter(table -> !table.name().equals("paths-route"))
                .toList();
    }

    @Override
    public List<String> examples() {
        return List.of("lockdown italy --reference 2020-W09 --self-flows exclude --out italy-report");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(call);
        FlowSeries series = NetworkRules.series(call);
        WeekId normal = series.findWeek(call.get(REFERENCE));
        List<Double> thresholds = call.get(WeeksEntry.THRESHOLDS);
        return Lockdown.of(
                series,
                new LockdownOptions(
                        new WeeksOptions(
                                network,
                                normal,
                                thresholds.isEmpty()
                                        ? LockdownOptions.thresholdsFrom(network.threshold())
                                        : thresholds),
                        ChangeEntry.against(
                                call.find(ChangeEntry.BASELINE).orElseGet(() -> DateRange.of(normal)), network, call),
                        NetworkRules.week(call, WEEK, series),
                        call.get(PathsEntry.FROM)),
                call.workers());
    }

    private static Stream<TableSchema> named(String command, Analysis part) {
        return part.tables().stream()
                .map(table -> table.name().equals(command) ? table : table.renamed(command + "-" + table.name()));
    }
}

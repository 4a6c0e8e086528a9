package org.mobigraph.analytics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

/**
 * The whole network analysis of Schlosser et al. 2020: change by day, measures by week, two weeks compared, and their
 * trees.
 */
public record Lockdown(MobilityChange change, Weeks weeks, Comparison comparison, Paths paths) implements Result {
    private static final int ROOTS = 3;
    private static final int WEEKS_BETWEEN = 2;

    public static Lockdown of(FlowSeries series, LockdownOptions options, Workers workers) {
        options.from().forEach(series.regions()::find);
        MobilityChange change = MobilityChange.of(series, options.change(), workers);
        Weeks weeks = Weeks.of(series, options.weeks(), workers);
        WeekId reference = requireNonNull(options.weeks().reference());
        WeekId week = options.week() != null
                ? options.week()
                : weeks.leastConnected().week().id();
        NetworkOptions rules = options.weeks().network();
        Comparison comparison = Comparison.of(series, new CompareOptions(reference, week, rules), workers);
        List<String> roots = options.from().isEmpty()
                ? comparison.networks().before().busiestRegions(ROOTS).stream()
                        .map(region -> series.regions().get(region).id())
                        .toList()
                : options.from();
        return new Lockdown(
                change,
                weeks,
                comparison,
                Paths.of(
                        series,
                        new PathsOptions(
                                leadingUpTo(week, reference, series), roots, null, LinkLength.INVERSE_FLOW, rules),
                        workers));
    }

    /** The reference, the first weeks after it, and the week compared. */
    private static List<WeekId> leadingUpTo(WeekId week, WeekId reference, FlowSeries series) {
        Stream<WeekId> between = series.weeks().stream()
                .map(Week::id)
                .filter(id -> id.compareTo(reference) > 0 && id.compareTo(week) < 0)
                .limit(WEEKS_BETWEEN);
        return Stream.of(Stream.of(reference), between, Stream.of(week))
                .flatMap(ids -> ids)
                .toList();
    }

    /** The comparison's main table, then every other under its command's name, as in {@code change-bands}. */
    @Override
    public List<Table> tables() {
        return Stream.of(
                        named("compare", comparison),
                        named("change", change),
                        named("weeks", weeks),
                        named("paths", paths))
                .flatMap(tables -> tables)
                .toList();
    }

    private static Stream<Table> named(String command, Result part) {
        return part.tables().stream()
                .map(table -> table.name().equals(command) ? table : table.renamed(command + "-" + table.name()));
    }

    @Override
    public List<String> findings() {

        return Stream.concat(change.findings().stream().limit(1), comparison.findings(rivals()).stream())
                .toList();
    }

    @Override
    public List<String> summary() {
        return comparison.summary(rivals());
    }

    /** The number of weeks of which the one compared is the most extreme. */
    private int rivals() {
        return comparison.options().after().equals(weeks.leastConnected().week().id())
                ? weeks.rows().size() - 1
                : 1;
    }

    @Override
    public List<String> warnings() {
        return Stream.of(change.warnings(), weeks.weekWarnings(), comparison.ratioWarnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}

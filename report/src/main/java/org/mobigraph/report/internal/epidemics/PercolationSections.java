package org.mobigraph.report.internal.epidemics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.percolation.ClusterSizes;
import org.mobigraph.epi.percolation.OutbreakDetail;
import org.mobigraph.epi.percolation.OutbreakDetail.Node;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.ScenarioComparison;
import org.mobigraph.model.ActivityClass;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.RadialLayout;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;

/** Percolation (Nagel et al., figures 4 to 12). */
public final class PercolationSections {
    private static final int MOST_NODES = 2500;
    /** In the order of the palette, which gives the paper's colours where it can. */
    static final List<ActivityClass> COLOURS = List.of(
            ActivityClass.HOME,
            ActivityClass.LEISURE,
            ActivityClass.SCHOOL,
            ActivityClass.PT,
            ActivityClass.SHOP,
            ActivityClass.UNIVERSITY,
            ActivityClass.OTHER,
            ActivityClass.WORK);

    private PercolationSections() {}

    public static List<Section> of(Percolation percolation) {
        OutbreakDetail outbreak = percolation.outbreak();
        String shown = outbreak.nodes().size() > MOST_NODES
                ? " The tree shows its first " + Words.count(MOST_NODES, "case") + "."
                : "";
        return List.of(
                Section.of(
                        "Cluster sizes",
                        "Runs in bins of doubling width, without the giant ones. At the threshold they follow"
                                + " the line of slope −1/2. Bars are three"
                                + " standard errors, shown for the Θ nearest to it.",
                        List.of(sizes(percolation), giants(percolation))),
                Section.of(
                        "Who infects how many, and where",
                        "Contexts are the activity of the person who is infected, at " + name(percolation.critical())
                                + ".",
                        List.of(secondaryCases(percolation), contexts(percolation.critical()))),
                Section.of(
                        "One outbreak",
                        "Run " + outbreak.run() + " at " + name(percolation.critical()) + "." + shown,
                        List.of(tree(outbreak), states(percolation.table("outbreak")))));
    }

    /** The scenarios in two charts, and then each by itself. */
    public static List<Section> of(ScenarioComparison comparison) {
        List<Series> giants = new ArrayList<>();
        List<Series> sizes = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        comparison.results().forEach((name, result) -> {
            ClusterSizes critical = result.critical();
            giants.add(Series.of(
                    name, Style.DOTTED, sizes.size(), byTheta(result), ClusterSizes::theta, ClusterSizes::giantShare));
            sizes.add(Series.of(
                    name + ", " + name(critical),
                    Style.DOTTED,
                    sizes.size(),
                    IntStream.range(0, critical.bins()).boxed().toList(),
                    bin -> middle(critical, bin),
                    critical::shareIn));
            of(result)
                    .forEach(section -> sections.add(new Section(
                            name + ": " + section.heading(), section.text(), section.columns(), section.charts())));
        });
        sections.add(
                0,
                Section.of(
                        "The scenarios side by side",
                        "A scenario whose giant outbreaks start further to the right withstands a more"
                                + " transmissible disease.",
                        List.of(
                                new Chart.Plot(
                                        "Share of runs that become giant, by Θ and scenario",
                                        Axis.log("Θ (per second)"),
                                        Axis.percent("Share of runs"),
                                        giants),
                                new Chart.Plot(
                                        "Cluster sizes nearest to each threshold",
                                        Axis.log("Cluster size (persons)"),
                                        Axis.log("Share of runs, s²·n(s)"),
                                        sizes))));
        return sections;
    }

    private static List<ClusterSizes> byTheta(Percolation percolation) {
        return percolation.sweep().stream()
                .sorted(Comparator.comparingDouble(ClusterSizes::theta))
                .toList();
    }

    private static String name(ClusterSizes sizes) {
        return "Θ = " + Words.rounded(sizes.theta(), 4);
    }

    private static double middle(ClusterSizes sizes, int bin) {
        return Math.sqrt((double) (1L << bin) * (double) sizes.largestIn(bin));
    }

    private static Chart sizes(Percolation percolation) {
        List<Series> series = new ArrayList<>();
        for (ClusterSizes sizes : percolation.sweep()) {
            List<Integer> bins = IntStream.range(0, sizes.bins()).boxed().toList();
            Series line = Series.of(
                    name(sizes), Style.DOTTED, series.size(), bins, bin -> middle(sizes, bin), sizes::shareIn);
            series.add(
                    sizes.equals(percolation.critical())
                            ? line.between(
                                    bins,
                                    bin -> sizes.shareIn(bin) - 3 * sizes.errorIn(bin),
                                    bin -> sizes.shareIn(bin) + 3 * sizes.errorIn(bin))
                            : line);
        }
        ClusterSizes critical = percolation.critical();
        if (critical.bins() > 1) {
            int anchor = Math.min(3, critical.bins() - 1);
            series.add(Series.of(
                    "Slope −1/2",
                    Style.DASHED,
                    Series.GREY,
                    List.of(1.0, 2 * middle(critical, critical.bins() - 1)),
                    size -> size,
                    size -> critical.shareIn(anchor) * Math.sqrt(middle(critical, anchor) / size)));
        }
        return new Chart.Plot(
                "Share of runs by the size of their cluster",
                Axis.log("Cluster size (persons)"),
                Axis.log("Share of runs, s²·n(s)"),
                series);
    }

    private static Chart giants(Percolation percolation) {
        List<ClusterSizes> sweep = byTheta(percolation);
        return new Chart.Plot(
                "Share of runs that become giant or infect nobody, by Θ",
                new Axis("Θ (per second)", Axis.Scale.NARROW),
                Axis.percent("Share of runs"),
                List.of(
                        Series.of("Giant", Style.DOTTED, 1, sweep, ClusterSizes::theta, ClusterSizes::giantShare),
                        Series.of(
                                "Seed infects nobody",
                                Style.DOTTED,
                                0,
                                sweep,
                                ClusterSizes::theta,
                                sizes -> sizes.shareIn(0))),
                percolation.threshold().stream()
                        .map(threshold -> new Chart.Mark(threshold.theta(), "Threshold"))
                        .toList());
    }

    private static Chart secondaryCases(Percolation percolation) {
        List<Series> series = new ArrayList<>();
        for (ClusterSizes sizes : percolation.sweep()) {
            double[] shares = sizes.offspringShares();
            series.add(Series.of(
                    name(sizes),
                    Style.DOTTED,
                    series.size(),
                    IntStream.range(0, shares.length).asDoubleStream().toArray(),
                    shares));
        }
        return new Chart.Plot(
                "Share of cases that infect a given number of others",
                Axis.linear("Persons infected by one case"),
                Axis.log("Share of cases"),
                series);
    }

    private static Chart contexts(ClusterSizes sizes) {
        List<Integer> bins = IntStream.range(1, sizes.bins())
                .filter(bin -> sizes.infections(bin) > 0)
                .boxed()
                .toList();
        return new Chart.Plot(
                "Where infections happen, by the size of the cluster",
                Axis.log("Cluster size (persons)"),
                Axis.percent("Share of infections"),
                COLOURS.stream()
                        .filter(activity -> bins.stream().anyMatch(bin -> sizes.infections(bin, activity) > 0))
                        .map(activity -> Series.of(
                                activity.toString(),
                                Style.DOTTED,
                                COLOURS.indexOf(activity),
                                bins,
                                bin -> middle(sizes, bin),
                                bin -> (double) sizes.infections(bin, activity) / (double) sizes.infections(bin)))
                        .toList());
    }

    private static Chart tree(OutbreakDetail outbreak) {
        List<Node> nodes = outbreak.nodes()
                .subList(0, Math.min(MOST_NODES, outbreak.nodes().size()));
        int[] parents = nodes.stream().mapToInt(Node::infector).toArray();
        return new Chart.RadialTree(
                "Who infected whom in this outbreak, and where",
                "Day of infection",
                Math.max(1, nodes.get(nodes.size() - 1).day()),
                Double.NaN,
                "",
                nodes.stream().map(node -> "Person " + node.person()).toList(),
                parents,
                nodes.stream().mapToDouble(Node::day).toArray(),
                RadialLayout.angles(parents),
                nodes.stream()
                        .mapToInt(node -> node.context() == null ? COLOURS.size() : COLOURS.indexOf(node.context()))
                        .toArray(),
                Stream.concat(COLOURS.stream().map(ActivityClass::toString), Stream.of("first case"))
                        .toList());
    }

    private static Chart states(Table days) {
        List<String> states = List.of("exposed", "contagious", "symptomatic", "hospital", "intensive_care", "deceased");
        return new Chart.Plot(
                "Cases of this outbreak by their state, day by day",
                Axis.linear("Time (days)"),
                Axis.linear("Persons"),
                states.stream()
                        .filter(state -> Arrays.stream(days.numbers(state)).sum() > 0)
                        .map(state -> Series.of(
                                state.replace('_', ' '),
                                Style.LINE,
                                states.indexOf(state),
                                days.numbers("day"),
                                days.numbers(state)))
                        .toList());
    }
}

package org.mobigraph.report.internal.networks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.analytics.WeekMeasures;
import org.mobigraph.analytics.Weeks;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** The measures over the weeks, beside their rescaled twins (Schlosser et al., figures 4B and 6). */
public final class WeeksSections {
    static final List<Measure> SHOWN = List.of(
            Measure.MEAN_PATH_LENGTH,
            Measure.EFFICIENCY,
            Measure.CLUSTERING,
            Measure.RELAXATION_TIME,
            Measure.MIXING_TIME,
            Measure.EDGES);

    private final @Nullable WeekId reference;
    private final Axis time;
    /** Each week's place on the axis. */
    private final Map<WeekId, Double> places = new HashMap<>();

    private WeeksSections(Weeks weeks) {
        reference = weeks.options().reference();
        List<WeekId> ids = weeks.rows().stream().map(row -> row.week().id()).toList();
        Steps steps = Steps.ofWeeks(ids, null);
        time = steps.axis();
        ids.forEach(id -> places.put(id, steps.x()[places.size()]));
    }

    /** It opens on the reference week. */
    public static Section map(Weeks weeks) {
        return Maps.weeklyFlows(
                weeks.regions(),
                weeks.rows().stream().map(row -> row.week().id()).toList(),
                weeks.options().reference(),
                weeks::network);
    }

    public static List<Section> of(Weeks weeks) {
        WeeksSections sections = new WeeksSections(weeks);
        String text = sections.reference == null
                ? "With ‹reference›, each measure also gets a twin that shows what the change in volume alone would do."
                : "Relative to " + sections.reference
                        + ". The dashed line is that week rescaled to each week's total flow: what volume"
                        + " alone would do.";
        Map<Double, List<WeekMeasures>> byThreshold = weeks.byThreshold().stream()
                .collect(Collectors.groupingBy(WeekMeasures::threshold, TreeMap::new, Collectors.toList()));
        return List.of(
                new Section(
                        "Week by week",
                        text,
                        3,
                        SHOWN.stream()
                                .map(measure -> sections.plot(measure, Map.of("Observed", weeks.rows())))
                                .toList()),
                new Section(
                        "Beyond volume, week by week",
                        "Each week over its rescaled network, with its 95 % interval as a band. Where the band"
                                + " leaves out 1, the difference is more"
                                + " than noise from day to day. A week with fewer than three days has no interval.",
                        3,
                        SHOWN.stream()
                                .map(measure -> sections.ratios(weeks, measure))
                                .toList()),
                new Section(
                        "At other thresholds",
                        "Links below the threshold, in trips a day, are dropped; dashed lines are rescaled. A"
                                + " finding that holds at each does not hang on that choice.",
                        3,
                        byThreshold.isEmpty()
                                ? List.of()
                                : SHOWN.stream()
                                        .map(measure -> sections.plot(measure, named(byThreshold)))
                                        .toList()));
    }

    private static Map<String, List<WeekMeasures>> named(Map<Double, List<WeekMeasures>> byThreshold) {
        Map<String, List<WeekMeasures>> named = new LinkedHashMap<>();
        byThreshold.forEach((threshold, rows) -> named.put("≥ " + Words.exact(threshold), rows));
        return named;
    }

    private Chart plot(Measure measure, Map<String, List<WeekMeasures>> lines) {
        List<Series> series = new ArrayList<>();
        int colour = 0;
        for (Map.Entry<String, List<WeekMeasures>> line : lines.entrySet()) {
            series.add(series(
                    line.getKey(),
                    Style.DOTTED,
                    colour,
                    line.getValue(),
                    row -> reference == null ? row.measures().get(measure) : row.relative(measure)));
            if (reference != null) {
                boolean alone = lines.size() == 1;
                series.add(series(
                        alone ? "Rescaled" : line.getKey(),
                        Style.DASHED,
                        alone ? Series.GREY : colour,
                        line.getValue(),
                        row -> row.rescaledRelative(measure)));
            }
            colour++;
        }
        return new Chart.Plot(
                measure.label()
                        + (lines.size() > 1 ? " by week, at each threshold" : " by week")
                        + (reference == null ? "" : ", relative to " + reference),
                time,
                Axis.linear(reference == null ? unit(measure) : "Ratio to " + reference),
                series);
    }

    private Chart ratios(Weeks weeks, Measure measure) {
        List<WeekMeasures> rows = weeks.rows().stream()
                .filter(row -> weeks.ratio(row.week().id(), measure).isPresent())
                .toList();
        Function<WeekMeasures, StructuralRatio> ratio =
                row -> weeks.ratio(row.week().id(), measure).orElseThrow();
        return new Chart.Plot(
                measure.label() + " by week, over what volume alone would give",
                time,
                // These hang on a few weak links, and are uncertain by orders of magnitude.
                EnumSet.of(Measure.MEAN_PATH_LENGTH, Measure.RELAXATION_TIME, Measure.MIXING_TIME)
                                .contains(measure)
                        ? Axis.log("Ratio")
                        : new Axis("Ratio", Axis.Scale.NARROW),
                List.of(
                        series("Observed", Style.LINE, 0, rows, row -> ratio.apply(row)
                                        .value())
                                .between(rows, row -> ratio.apply(row).low(), row -> ratio.apply(row)
                                        .high()),
                        series("Volume alone", Style.DASHED, Series.GREY, rows, row -> 1),
                        series(
                                "The source's floor alone",
                                Style.THIN,
                                1,
                                rows,
                                row -> weeks.censoringOnlyRatio(row.week().id(), measure))));
    }

    private Series series(
            String name, Style style, int colour, List<WeekMeasures> rows, ToDoubleFunction<WeekMeasures> value) {
        return Series.of(
                        name,
                        style,
                        colour,
                        rows,
                        row -> requireNonNull(places.get(row.week().id())),
                        value)
                .labelled(rows.stream().map(row -> row.week().id().toString()).toList());
    }

    private static String unit(Measure measure) {
        return switch (measure) {
            case MEAN_PATH_LENGTH, RELAXATION_TIME -> "Days per trip";
            case EFFICIENCY -> "Trips a day";
            case MIXING_TIME -> "Steps";
            case EDGES -> "Number of links";
            default -> "Coefficient (0 to 1)";
        };
    }
}

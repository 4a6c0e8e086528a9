package org.mobigraph.analytics.trips;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.rng.simple.RandomSource;
import org.mobigraph.analytics.trips.LawFit.Estimate;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Words;

/** The laws of trip length, fitted by sMAPE and ranked, for one or several sets of trips. */
public final class TripFits implements Result {
    private static final int CURVE_POINTS = 200;

    private final TripFitOptions options;
    private final Map<String, TripData> sets = new LinkedHashMap<>();
    private final List<LawFit> fits = new ArrayList<>();
    private final String whatIf;
    private final List<String> warnings;

    private TripFits(
            Map<String, TripLengths> lengths,
            TripFitOptions options,
            Workers workers,
            String whatIf,
            List<String> warnings) {
        this.options = options;
        this.whatIf = whatIf;
        this.warnings = List.copyOf(warnings);
        DoubleSummaryStatistics extent = lengths.values().stream()
                .filter(each -> each.size() > 0)
                .flatMapToDouble(each -> DoubleStream.of(each.km(0), each.km(each.size() - 1)))
                .summaryStatistics();
        if (extent.getCount() == 0) {
            throw new BadInputException("Too few trips: there is none with a length.");
        }
        lengths.forEach((week, each) -> sets.put(week, new TripData(each, options, extent.getMin(), extent.getMax())));
        sets.forEach((week, data) -> fit(week, data, workers));
    }

    /** {@code notes} are what reading the trips had to say; they become warnings. */
    public static TripFits of(TripLengths lengths, List<String> notes, TripFitOptions options, Workers workers) {
        return new TripFits(Map.of("", lengths), options, workers, "", notes);
    }

    /** For stored weeks, each link's length weighted by its trips. The weeks share their minimum and diameter. */
    public static TripFits of(
            FlowSeries series, List<WeekId> weeks, NetworkOptions rules, TripFitOptions options, Workers workers) {
        if (!series.regions().hasDistances()) {
            throw new BadInputException(
                    "Trip lengths need distances. Import with coordinates (--regions) or a table of distances"
                            + " (--distances).");
        }
        Map<String, TripLengths> lengths = new LinkedHashMap<>();
        weeks.forEach(week -> lengths.put(week.toString(), TripLengths.of(series.network(week, rules))));
        return new TripFits(
                lengths,
                options,
                workers,
                rules.whatIfText(),
                Stream.concat(
                                rules
                                        .partialWeekWarnings(
                                                weeks.stream().map(series::week).toList())
                                        .stream(),
                                series.regions().distanceWarnings().stream())
                        .toList());
    }

    private void fit(String week, TripData data, Workers workers) {
        double[] points = data.range.points(LawSearch.POINTS);
        double[] shares = data.shares(points);
        double[] steps = data.distinctLengths();
        double[] before = data.shares(steps);
        double[] after = data.shares(Arrays.stream(steps).map(Math::nextUp).toArray());
        List<LawSearch> searches = options.laws().stream()
                .map(law -> new LawSearch(law, data.range))
                .toList();
        List<List<double[]>> resampled = workers.map(
                "Resampling", IntStream.range(0, options.bootstrap()).boxed().toList(), draw -> {
                    double[] other = data.resample(
                            shares, RandomSource.XO_RO_SHI_RO_128_PP.create(options.seed() * 1_000_003 + draw));
                    return searches.stream().map(search -> search.best(other)).toList();
                });
        workers
                .map("Fitting", IntStream.range(0, searches.size()).boxed().toList(), index -> {
                    TripLaw law = options.laws().get(index);
                    double[] best = searches.get(index).best(shares);
                    double[] atSteps = law.ccdf(steps, data.range, best);
                    List<Estimate> estimates = IntStream.range(0, best.length)
                            .mapToObj(at -> estimate(
                                    law.bounds(data.range).get(at),
                                    best[at],
                                    resampled.stream()
                                            .mapToDouble(draw -> draw.get(index)[at])
                                            .toArray()))
                            .toList();
                    return new LawFit(
                            week,
                            data.range,
                            data.trips(),
                            law,
                            estimates,
                            LawSearch.smape(law.ccdf(points, data.range, best), shares),
                            IntStream.range(0, steps.length)
                                    .mapToDouble(at -> Math.max(
                                            Math.abs(atSteps[at] - before[at]), Math.abs(atSteps[at] - after[at])))
                                    .max()
                                    .orElseThrow());
                })
                .stream()
                .sorted(Comparator.comparingDouble(LawFit::smape))
                .forEach(fits::add);
    }

    private static Estimate estimate(Bound bound, double value, double[] resampled) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return new Estimate(bound, value, percentile.evaluate(resampled, 2.5), percentile.evaluate(resampled, 97.5));
    }

    /** By set of trips, and within each the best first. */
    public List<LawFit> fits() {
        return List.copyOf(fits);
    }

    @Override
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>(List.of(
                withWeek(Table.of("fits", fits), LawFit::week)
                        .text("model", LawFit::law)
                        .number("smape", LawFit::smape)
                        .text("parameters", fit -> Arrays.stream(fit.parameters())
                                .mapToObj(Words::exact)
                                .collect(Collectors.joining(" ")))
                        .number("ks", LawFit::ks)
                        .text("fit", TripFits::inWords)
                        .text("at_bound", fit -> String.join(" ", fit.atBound()))
                        .number("min_km", fit -> fit.range().minKm())
                        .number("max_km", fit -> fit.range().maxKm())
                        .number("diameter_km", fit -> fit.range().diameterKm())
                        .number("trips", LawFit::trips)
                        .constant("what_if", whatIf)
                        .buildBrief("week", "model", "smape", "ks", "fit", "at_bound"),
                parameters(),
                curves()));
        if (options.sample() > 0) {
            double[] lengths = fits.get(0)
                    .law()
                    .sample(
                            options.sample(),
                            options.seed(),
                            fits.get(0).range(),
                            fits.get(0).parameters());
            tables.add(
                    0,
                    Table.ofIndices("sample", lengths.length)
                            .number("km", trip -> lengths[trip])
                            .build());
        }
        return tables;
    }

    private <R> Table.Builder<R> withWeek(Table.Builder<R> table, Function<R, String> week) {
        return sets.containsKey("") ? table : table.text("week", week);
    }

    private record Row(LawFit fit, int index) {
        Estimate estimate() {
            return fit.estimates().get(index);
        }
    }

    private Table parameters() {
        return withWeek(
                        Table.ofGroups(
                                "parameters", fits, fit -> fit.estimates().size(), Row::new),
                        row -> row.fit.week())
                .text("model", row -> row.fit.law())
                .text("parameter", row -> row.estimate().bound().name())
                .number("value", row -> row.estimate().value())
                .number("low", row -> row.estimate().low())
                .number("high", row -> row.estimate().high())
                .flag(
                        "at_bound",
                        row -> row.estimate().bound().isReachedBy(row.estimate().value()))
                .build();
    }

    private Table curves() {
        List<String> weeks = List.copyOf(sets.keySet());
        List<double[]> points = sets.values().stream()
                .map(data -> IntStream.range(0, CURVE_POINTS)
                        .mapToDouble(at -> Math.min(
                                data.range.maxKm(),
                                data.range.minKm()
                                        * Math.pow(data.range.maxKm() / data.range.minKm(), at / (CURVE_POINTS - 1.0))))
                        .toArray())
                .toList();
        Table.Builder<Integer> table = withWeek(
                        Table.ofIndices("ccdf", weeks.size() * CURVE_POINTS), row -> weeks.get(row / CURVE_POINTS))
                .number("km", row -> points.get(row / CURVE_POINTS)[row % CURVE_POINTS])
                .number("data", row -> requireNonNull(sets.get(weeks.get(row / CURVE_POINTS)))
                        .share(points.get(row / CURVE_POINTS)[row % CURVE_POINTS]));
        for (TripLaw law : options.laws()) {
            double[] values = fits.stream()
                    .filter(fit -> fit.law() == law)
                    .flatMapToDouble(fit -> Arrays.stream(
                            law.ccdf(points.get(weeks.indexOf(fit.week())), fit.range(), fit.parameters())))
                    .toArray();
            table.number(law.toString(), row -> values[row]);
        }
        return table.build();
    }

    private static String inWords(LawFit fit) {
        return Words.all(fit.estimates().stream()
                .map(each -> each.bound().name() + " " + Words.rounded(each.value(), 4)
                        + (Double.isNaN(each.low())
                                ? ""
                                : " (" + Words.rounded(each.low()) + " to " + Words.rounded(each.high()) + ")"))
                .toList());
    }

    @Override
    public List<String> findings() {
        List<String> findings =
                new ArrayList<>(whatIf.isEmpty() ? List.of() : List.of("What-if applied: " + whatIf + "."));
        for (int first = 0; first < fits.size(); first += options.laws().size()) {
            LawFit best = fits.get(first);
            findings.add((best.week().isEmpty() ? "The" : "In " + best.week() + ", the") + " best law is '" + best.law()
                    + "' (" + inWords(best) + "), with an sMAPE of " + Words.rounded(best.smape())
                    + (options.laws().size() == 1
                            ? "."
                            : "; next is '" + fits.get(first + 1).law() + "' with "
                                    + Words.rounded(fits.get(first + 1).smape()) + "."));
            findings.add("It is fitted to " + Words.count(Math.round(best.trips()), "trip") + " and scored from "
                    + Words.rounded(best.range().minKm(), 4) + " to "
                    + Words.rounded(best.range().maxKm(), 4) + " km, with a diameter of "
                    + Words.rounded(best.range().diameterKm(), 4) + " km.");
        }
        return findings;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}

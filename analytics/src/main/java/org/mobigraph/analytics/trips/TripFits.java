package org.mobigraph.analytics.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.rng.simple.RandomSource;
import org.mobigraph.analytics.internal.caveats.Caveats;
import org.mobigraph.analytics.trips.LawFit.Estimate;
import org.mobigraph.analytics.trips.internal.curves.Points;
import org.mobigraph.analytics.trips.internal.fit.BinnedLikelihood;
import org.mobigraph.analytics.trips.internal.fit.LawSearch;
import org.mobigraph.analytics.trips.internal.fit.TripData;
import org.mobigraph.analytics.trips.internal.fit.TripFitTables;
import org.mobigraph.analytics.trips.internal.fit.TripFitWords;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;

/** The laws of trip length, fitted by sMAPE and judged by AIC too, for one or several sets of trips. */
public final class TripFits implements Result {

    private static final int FEW_TRIPS = 100;
    private static final double BYTES_A_RESAMPLED_FIT = 48;

    private final TripFitOptions options;
    private final Map<String, TripData> sets = new LinkedHashMap<>();
    private final List<LawFit> fits = new ArrayList<>();
    private final String setColumn;
    private final String whatIf;
    private final List<String> warnings;

    private TripFits(
            Map<String, TripLengths> lengths,
            String setColumn,
            TripFitOptions options,
            Workers workers,
            String whatIf,
            List<String> warnings) {
        Memory.require(
                (double) Double.BYTES * options.sample()
                        + BYTES_A_RESAMPLED_FIT
                                * options.bootstrap()
                                * (1 + options.laws().size()),
                options.sample() > options.bootstrap() ? "This sample" : "This bootstrap");
        this.options = options;
        this.whatIf = whatIf;
        this.setColumn = setColumn;
        this.warnings = new ArrayList<>(warnings);
        DoubleSummaryStatistics extent = lengths.values().stream()
                .filter(each -> each.size() > 0)
                .flatMapToDouble(each -> DoubleStream.of(each.km(0), each.km(each.size() - 1)))
                .summaryStatistics();
        if (extent.getCount() == 0) {
            throw new BadInputException("Too few trips: there is none with a length.");
        }
        addSets(lengths, extent);
        sets.forEach((week, data) -> fit(week, data, workers));
    }

    /** {@code notes} are what reading the trips had to say; they become warnings. */
    public static TripFits of(TripLengths lengths, List<String> notes, TripFitOptions options, Workers workers) {
        return new TripFits(Map.of("", lengths), "", options, workers, "", notes);
    }

    /** For stored weeks, each link's length weighted by its trips. The weeks share their minimum and diameter. */
    public static TripFits of(
            FlowSeries series, List<WeekId> weeks, NetworkOptions rules, TripFitOptions options, Workers workers) {
        if (!series.regions().hasDistances()) {
            throw new BadInputException(
                    "Trip lengths need distances. " + Advice.addToRegions("the regions' centres or shapes"));
        }
        Map<String, TripLengths> lengths = new LinkedHashMap<>();
        weeks.forEach(week -> lengths.put(week.toString(), TripLengths.of(series.network(week, rules))));
        return new TripFits(
                lengths,
                TripFitTables.WEEK,
                options,
                workers,
                rules.whatIfText(),
                Stream.concat(
                                Caveats.ofWeeks(series, weeks, rules).stream(),
                                series.regions().distanceWarnings().stream())
                        .toList());
    }

    /**
     * For modes of travel side by side, the commonest first. They share their minimum and diameter; one that cannot be
     * fitted is left out.
     */
    public static TripFits ofModes(
            Map<String, TripLengths> modes, List<String> notes, TripFitOptions options, Workers workers) {
        Map<String, TripLengths> commonestFirst = new LinkedHashMap<>();
        new TreeMap<>(modes)
                .entrySet().stream()
                        .sorted(Comparator.comparingDouble(mode ->
                                -mode.getValue().weight(0, mode.getValue().size())))
                        .forEach(mode -> commonestFirst.put(mode.getKey(), mode.getValue()));
        return new TripFits(commonestFirst, TripFitTables.MODE, options, workers, "", notes);
    }

    private void addSets(Map<String, TripLengths> lengths, DoubleSummaryStatistics extent) {
        List<String> leftOut = new ArrayList<>();
        List<String> thin = new ArrayList<>();
        lengths.forEach((name, each) -> {
            try {
                TripData data = new TripData(each, options, extent.getMin(), extent.getMax());
                sets.put(name, data);
                if (data.effectiveTrips() < FEW_TRIPS) {
                    thin.add(Words.rounded(data.effectiveTrips()) + (name.isEmpty() ? "" : " for " + name));
                }
            } catch (BadInputException e) {
                if (!setColumn.equals(TripFitTables.MODE) || leftOut.size() == lengths.size() - 1) {
                    throw e;
                }
                leftOut.add(name);
            }
        });
        if (!leftOut.isEmpty()) {
            warnings.add("Modes left out for too few trips in range, or for trips of one length: " + Words.some(leftOut)
                    + ".");
        }
        if (!thin.isEmpty()) {
            warnings.add("Too few independent trips to trust the ranking or the parameters: " + Words.some(thin) + ".");
        }
    }

    private void fit(String week, TripData data, Workers workers) {
        double[] points = Points.even(data.range, LawSearch.POINTS);
        double[] shares = data.shares(points);
        double[] steps = data.distinctLengths();
        double[] before = data.shares(steps);
        double[] after = data.shares(Arrays.stream(steps).map(Math::nextUp).toArray());
        BinnedLikelihood likelihood = new BinnedLikelihood(data);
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
                                    .orElseThrow(),
                            likelihood.aic(law, best),
                            data.effectiveTrips());
                })
                .stream()
                .sorted(Comparator.comparingDouble(LawFit::smape))
                .forEach(fits::add);
    }

    private static Estimate estimate(Bound bound, double value, double[] resampled) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return new Estimate(bound, value, percentile.evaluate(resampled, 2.5), percentile.evaluate(resampled, 97.5));
    }

    /** By set of trips, and within each in order of sMAPE. */
    public List<LawFit> fits() {
        return List.copyOf(fits);
    }

    @Override
    public List<Table> tables() {
        return TableForm.tables(TripFitTables.FORMS, new TripFitTables(fits, sets, setColumn, options, whatIf));
    }

    @Override
    public List<String> findings() {
        List<String> findings =
                new ArrayList<>(whatIf.isEmpty() ? List.of() : List.of("What-if applied: " + whatIf + "."));
        int laws = options.laws().size();
        for (int first = 0; first < fits.size(); first += laws) {
            findings.addAll(new TripFitWords(fits.subList(first, first + laws)).findings());
        }
        if (options.sample() > 0) {
            LawFit drawn = TripFitWords.toSample(fits.subList(0, laws));
            findings.add("The sample is drawn from '" + drawn.law() + "'"
                    + (drawn.week().isEmpty() ? "." : ", as fitted to " + drawn.week() + "."));
        }
        return findings;
    }

    @Override
    public List<String> summary() {
        Map<String, List<LawFit>> sets =
                fits().stream().collect(Collectors.groupingBy(LawFit::week, LinkedHashMap::new, Collectors.toList()));
        return Stream.concat(
                        sets.values().stream().limit(2).map(set -> new TripFitWords(set).plainly()),
                        Stream.of(
                                sets.size() > 2
                                        ? "The other " + Words.count(sets.size() - 2L, "set")
                                                + " of trips follow below."
                                        : "A good fit describes the trips, and does not show why people make them."))
                .toList();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}

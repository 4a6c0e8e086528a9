package org.mobigraph.epi.spread.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.analytics.internal.cases.WholeWeeks;
import org.mobigraph.analytics.internal.hotspots.WeeklyCases;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.WeekId;

/**
 * The pairs of consecutive weeks that both have cases. A cell is a region in the later week of one, and cells go by
 * region, then step.
 *
 * @param weeks the later week of each
 * @param totals its cases in the whole country
 * @param before by region, then step: its share of the earlier week's cases
 */
record WeekSteps(List<WeekId> weeks, double[] totals, double[][] before, double[] cases) {
    static WeekSteps of(WholeWeeks whole, int regions) {
        Function<WeekId, double[]> in = week -> whole.cases().getOrDefault(week, new double[regions]);
        List<WeekId> weeks = whole.cases().keySet().stream()
                .filter(week ->
                        Vectors.sum(in.apply(week)) > 0 && Vectors.sum(in.apply(WeeklyCases.shifted(week, -1))) > 0)
                .toList();
        if (weeks.isEmpty()) {
            throw new BadInputException(
                    "The spread from week to week needs two whole weeks in a row that have cases, and there are none.");
        }
        List<double[]> shares = weeks.stream()
                .map(week -> in.apply(WeeklyCases.shifted(week, -1)))
                .map(counts -> Vectors.scaled(counts, 1 / Vectors.sum(counts)))
                .toList();
        List<double[]> later = weeks.stream().map(in).toList();
        return new WeekSteps(
                weeks,
                later.stream().mapToDouble(Vectors::sum).toArray(),
                IntStream.range(0, regions)
                        .mapToObj(region -> shares.stream()
                                .mapToDouble(week -> week[region])
                                .toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, regions * weeks.size())
                        .mapToDouble(cell -> later.get(cell % weeks.size())[cell / weeks.size()])
                        .toArray());
    }

    int count() {
        return weeks.size();
    }

    /** Each cell's share, given by region and step, as a number of cases. */
    double[] asCases(double[][] shares) {
        return Arrays.stream(shares)
                .flatMapToDouble(own -> Arrays.stream(Vectors.product(own, totals)))
                .toArray();
    }
}

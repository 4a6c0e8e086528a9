package org.mobigraph.epi.spread.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.analytics.internal.cases.WholeWeeks;
import org.mobigraph.analytics.internal.hotspots.WeeklyCases;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.WeekId;

/**
 * The pairs of consecutive weeks that both have cases. A cell is a region in the later week of one, and cells go by
 * region, then step. A cell counts if its region is known in both weeks, and otherwise has no case and expects none.
 *
 * @param weeks the later week of each
 * @param totals its cases in the cells that count
 * @param before by region, then step: its cases in the earlier week, over those of the regions that count
 */
record WeekSteps(List<WeekId> weeks, double[] totals, double[][] before, double[] cases, BitSet known) {
    private record Pair(WeekId week, double[] earlier, double[] later) {
        boolean knows(int region) {
            return Double.isFinite(earlier[region] + later[region]);
        }

        double total(double[] cases) {
            return Vectors.sum(IntStream.range(0, cases.length)
                    .mapToDouble(region -> knows(region) ? cases[region] : 0)
                    .toArray());
        }
    }

    static WeekSteps of(WholeWeeks whole, int regions) {
        Map<WeekId, double[]> single = whole.single();
        List<Pair> pairs = single.entrySet().stream()
                .map(week -> new Pair(
                        week.getKey(),
                        single.getOrDefault(WeeklyCases.shifted(week.getKey(), -1), new double[regions]),
                        week.getValue()))
                .filter(pair -> pair.total(pair.earlier) > 0 && pair.total(pair.later) > 0)
                .toList();
        if (pairs.isEmpty()) {
            throw new BadInputException(
                    "The spread from week to week needs two whole weeks in a row that have cases, and there are none."
                            + whole.whyFew());
        }
        WeekSteps steps = new WeekSteps(
                pairs.stream().map(Pair::week).toList(),
                pairs.stream().mapToDouble(pair -> pair.total(pair.later)).toArray(),
                new double[regions][pairs.size()],
                new double[regions * pairs.size()],
                new BitSet());
        for (int step = 0; step < pairs.size(); step++) {
            Pair pair = pairs.get(step);
            double perCase = 1 / pair.total(pair.earlier);
            for (int region = 0; region < regions; region++) {
                steps.before[region][step] = Double.isNaN(pair.earlier[region]) ? 0 : pair.earlier[region] * perCase;
                steps.cases[region * pairs.size() + step] = pair.knows(region) ? pair.later[region] : 0;
                steps.known.set(region * pairs.size() + step, pair.knows(region));
            }
        }
        return steps;
    }

    int count() {
        return weeks.size();
    }

    /** The cells of a region that count. */
    IntStream cellsOf(int region) {
        return IntStream.range(region * count(), (region + 1) * count()).filter(known::get);
    }

    /** Those of a step. */
    IntStream cellsIn(int step) {
        return IntStream.range(0, before.length)
                .map(region -> region * count() + step)
                .filter(known::get);
    }

    /** Each cell's share, given by region and step, as a number of cases. */
    double[] asCases(double[][] shares) {
        double[] all = new double[cases.length];
        for (int cell = known.nextSetBit(0); cell >= 0; cell = known.nextSetBit(cell + 1)) {
            all[cell] = shares[cell / count()][cell % count()] * totals[cell % count()];
        }
        return all;
    }
}

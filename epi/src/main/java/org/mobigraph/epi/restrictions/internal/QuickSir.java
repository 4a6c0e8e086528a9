package org.mobigraph.epi.restrictions.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/**
 * The mean arrival day from one origin, quickly, and its derivative by every compartment's size. It guides the search,
 * and scores nothing.
 *
 * <p>With H and W the hazards that homes and workplaces have gathered, a = 1 − s·e^(−H) and b = 1 − e^(−W), the SIR
 * equations are
 *
 * <pre>
 * H' = β/2 · (a + (1 − a)·B) − μH,   B(i) = Σ_j n(i,j)·b(j) / Σ_j n(i,j)
 * W' = β/2 · (b + (1 − b)·A) − μW,   A(j) = Σ_i n(i,j)·a(i) / Σ_i n(i,j)
 * </pre>
 *
 * and a region's prevalence is H'·2/β. They are stepped by Adams and Bashforth's rule of order 3, whose adjoint gives
 * all derivatives at about twice the cost of the run, which is O(links) a step.
 */
final class QuickSir {
    private static final double[] RULE = {23 / 12.0, -16 / 12.0, 5 / 12.0};
    private static final double REACHED = 0.001;

    /** The step times the fastest rate. The rule is stable up to 0.55. */
    private static final double STRIDE = 0.35;

    private final Commuters commuters;
    private final double[] people;
    private final int regions;
    private final double halfBeta;
    private final double mu;
    private final double step;

    /** Homes come first in these arrays, and workplaces after them. */
    private final double[] perPerson;

    private final List<Moment> moments = new ArrayList<>();
    private double arrivalDay;

    /** a and b; B and A; H' and W'; and the score's derivative by each region's H'. */
    private record Moment(double[] ever, double[] met, double[] rates, double[] pull) {}

    /** {@code shares} has each region's part in the mean. */
    QuickSir(Threat threat, double[] people, int origin, double[] shares) {
        commuters = threat.commuters;
        this.people = people;
        regions = commuters.regions();
        mu = threat.disease().mu();
        halfBeta = threat.r0() * mu / 2;
        step = STRIDE / Math.max(mu, 2 * halfBeta);
        perPerson = new double[2 * regions];
        exchange(Vectors.ones(2 * regions), perPerson);
        Arrays.setAll(perPerson, at -> perPerson[at] > 0 ? 1 / perPerson[at] : 0);
        run(origin, threat.disease().infected() * perPerson[origin], shares);
    }

    double arrivalDay() {
        return arrivalDay;
    }

    /** Gives each home the sum of its people's workplaces' values, and each workplace that of their homes'. */
    private void exchange(double[] values, double[] sums) {
        int[] first = commuters.first();
        int[] work = commuters.work();
        for (int home = 0; home < regions; home++) {
            double own = values[home];
            double sum = 0;
            for (int at = first[home]; at < first[home + 1]; at++) {
                sum += people[at] * values[regions + work[at]];
                sums[regions + work[at]] += people[at] * own;
            }
            sums[home] = sum;
        }
    }

    private void run(int origin, double seeded, double[] shares) {
        double[] hazards = new double[2 * regions];
        BitSet waiting = new BitSet();
        IntStream.range(0, regions).filter(region -> shares[region] > 0).forEach(waiting::set);
        while (!waiting.isEmpty() && moments.size() * step < Threat.NEVER) {
            Moment now = new Moment(
                    new double[2 * regions], new double[2 * regions], new double[2 * regions], new double[regions]);
            Arrays.setAll(now.ever, at -> -Math.expm1(-hazards[at]));
            now.ever[origin] += seeded * (1 - now.ever[origin]);
            exchange(now.ever, now.met);
            for (int at = 0; at < hazards.length; at++) {
                now.met[at] *= perPerson[at];
                now.rates[at] = halfBeta * (now.ever[at] + (1 - now.ever[at]) * now.met[at]) - mu * hazards[at];
            }
            moments.add(now);
            for (int region = waiting.nextSetBit(0); region >= 0; region = waiting.nextSetBit(region + 1)) {
                if (now.rates[region] > REACHED * halfBeta) {
                    arrive(region, shares[region]);
                    waiting.clear(region);
                }
            }
            for (int back = 0; back < Math.min(RULE.length, moments.size()); back++) {
                Vectors.addScaled(moments.get(moments.size() - 1 - back).rates, step * RULE[back], hazards);
            }
        }
        arrivalDay += Threat.NEVER
                * waiting.stream().mapToDouble(region -> shares[region]).sum();
    }

    /** The moment within the last step, as the prevalence grows exponentially. */
    private void arrive(int region, double share) {
        int last = moments.size() - 1;
        double before = last == 0 ? 0 : moments.get(last - 1).rates[region];
        double after = moments.get(last).rates[region];
        double growth = Math.log(after / before);
        double part = before > 0 ? Math.log(REACHED * halfBeta / before) / growth : 1;
        arrivalDay += share * step * (last - 1 + part);
        if (before > 0) {
            moments.get(last - 1).pull[region] = share * step * (part - 1) / growth / before;
            moments.get(last).pull[region] = -share * step * part / growth / after;
        }
    }

    /** By compartment, each home's population being held. */
    double[] slopes() {
        double[] slopes = new double[people.length];
        // The derivatives by the hazards of the next steps, the nearest first.
        Deque<double[]> later = new ArrayDeque<>(Collections.nCopies(RULE.length, new double[2 * regions]));
        for (int index = moments.size() - 1; index >= 0; index--) {
            Moment now = moments.get(index);
            double[] byRate = Arrays.copyOf(now.pull, 2 * regions);
            int back = 0;
            for (double[] own : later) {
                Vectors.addScaled(own, step * RULE[back++], byRate);
            }
            double[] bySum = new double[2 * regions];
            Arrays.setAll(bySum, at -> halfBeta * byRate[at] * (1 - now.ever[at]) * perPerson[at]);
            double[] byHazard = new double[2 * regions];
            exchange(bySum, byHazard);
            double[] next = later.getFirst();
            Arrays.setAll(
                    byHazard,
                    at -> next[at]
                            - mu * byRate[at]
                            + (1 - now.ever[at]) * (byHazard[at] + halfBeta * byRate[at] * (1 - now.met[at])));
            later.removeLast();
            later.addFirst(byHazard);
            addSlopes(now, bySum, slopes);
        }
        return slopes;
    }

    private void addSlopes(Moment now, double[] bySum, double[] slopes) {
        int[] first = commuters.first();
        int[] work = commuters.work();
        for (int home = 0; home < regions; home++) {
            double atHome = bySum[home];
            double ever = now.ever[home];
            for (int at = first[home]; at < first[home + 1]; at++) {
                int place = regions + work[at];
                slopes[at] += atHome * now.ever[place] + bySum[place] * (ever - now.met[place]);
            }
        }
    }
}

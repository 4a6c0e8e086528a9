package org.mobigraph.epi.percolation.internal.summary;

import org.apache.commons.math3.stat.StatUtils;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.Threshold;
import org.mobigraph.epi.percolation.internal.spread.City;
import org.mobigraph.epi.percolation.internal.spread.PercolationExperiment;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/**
 * Finds the percolation threshold, with one standard error from the runs, the city's finite size and the persons'
 * traits.
 *
 * <p>At the threshold P(size ≥ s) falls as s^(−1/2), so of the clusters that reach s/4 exactly half reach s; fewer do
 * below it and more above. That share is bracketed and bisected in log Θ, and its logit then fitted with a line at five
 * values around the root. s is the probe size: half of persons^(2/3), where a finite population starts to bend the law,
 * and at most 2,048. What is left of that bend, and of the bend from households, puts the root too high, by up to about
 * 1 %. The error allows for it with a fixed amount in the logit, turned into one of Θ by the line's slope.
 *
 * <p>With super-spreading the threshold is that of one draw of traits. The share is then found at the same Θ for twelve
 * other draws, and its variance beyond that of sampling is turned into one of Θ by the line's slope.
 */
public final class ThresholdSearch {
    private static final int LARGEST_PROBE = 2048;
    private static final int MOST_DOUBLINGS = 24;
    private static final int BISECTIONS = 6;
    private static final int FEW_RUNS = 1500;
    private static final int MANY_RUNS = 12_000;
    private static final int OTHER_DRAWS = 12;
    /** The usual size of the bend in the logit, on towns of 5,000 to 200,000 whose threshold is known exactly. */
    private static final double BEND = 0.15;

    /** Far from the runs that users number, so that the sweep is independent of the search. */
    private static final int FIRST_RUN = 500_000_000;

    private ThresholdSearch() {}

    public static Threshold find(City city, PercolationOptions options, EnsembleRunner runner) {
        int probe = (int) Math.max(8, Math.min(LARGEST_PROBE, Math.pow(city.graph.personCount(), 2 / 3.0) / 2)) / 4 * 4;
        Search search = new Search(city, options, runner, probe);
        double low = Math.log(city.safeTheta() / 2);
        for (int doublings = 0;
                !Double.isFinite(low) || search.logit(low + Math.log(2), FEW_RUNS)[0] < 0;
                doublings++) {
            if (doublings == MOST_DOUBLINGS || !Double.isFinite(low)) {
                throw new BadInputException(
                        "No Θ makes clusters of " + probe + " persons common, so there is no threshold: the"
                                + " contacts fall apart into small groups, as in a thin sample of a city. Give"
                                + " ‹theta› to run at values of your own, such as 1e-6,1e-5,1e-4.");
            }
            low += Math.log(2);
        }
        double width = Math.log(2);
        for (int step = 0; step < BISECTIONS; step++) {
            width /= 2;
            low += search.logit(low + width, 2 * FEW_RUNS)[0] < 0 ? width : 0;
        }
        return search.fit(low + width / 2);
    }

    private static final class Search {
        private final City city;
        private final PercolationOptions options;
        private final EnsembleRunner runner;
        private final int probe;
        private int nextRun = FIRST_RUN;

        Search(City city, PercolationOptions options, EnsembleRunner runner, int probe) {
            this.city = city;
            this.options = options;
            this.runner = runner;
            this.probe = probe;
        }

        /** The logit of the share, and one over its variance. */
        double[] logit(double logTheta, int runs) {
            return logit(city, logTheta, runs);
        }

        private double[] logit(City drawn, double logTheta, int runs) {
            double[] counts = {0.5, 0.5};
            runner.run(
                    "Finding the threshold",
                    drawn,
                    new PercolationExperiment(Math.exp(logTheta), options.disease(), probe),
                    new Runs(options.runs().seed(), nextRun, runs),
                    run -> counts[run.giant() ? 1 : 0] += run.size() >= probe / 4 ? 1 : 0);
            nextRun += runs;
            // So few large clusters mean that Θ is too low, whatever their ratio.
            double total = counts[0] + counts[1];
            return new double[] {
                total < 10 ? Math.min(-1, Math.log(counts[1] / counts[0])) : Math.log(counts[1] / counts[0]),
                counts[0] * counts[1] / total
            };
        }

        /** The standard deviation of the logit from one draw of traits to another, less what sampling adds. */
        private double spreadOverDraws(double logTheta) {
            double[] logits = new double[OTHER_DRAWS];
            double sampling = 0;
            for (int draw = 0; draw < OTHER_DRAWS; draw++) {
                double[] point = logit(new City(city, options.runs().seed(), draw + 1), logTheta, 2 * MANY_RUNS);
                logits[draw] = point[0];
                sampling += 1 / point[1] / OTHER_DRAWS;
            }
            return Math.sqrt(Math.max(0, StatUtils.variance(logits) - sampling));
        }

        /** Widens and moves the five values until they show a clear slope with its root among them. */
        Threshold fit(double start) {
            double centre = start;
            for (double step = 0.015; step < 1; step *= 2) {
                LineFit line = new LineFit();
                for (int offset = -2; offset <= 2; offset++) {
                    double[] point = logit(centre + offset * step, MANY_RUNS);
                    line.add(centre + offset * step, point[0], point[1]);
                }
                if (line.slope() > 5 * line.slopeError()) {
                    if (Math.abs(line.root() - centre) <= 2 * step) {
                        double byTraits = city.hasTraits() ? spreadOverDraws(line.root()) / line.slope() : 0;
                        return new Threshold(
                                Math.exp(line.root()),
                                Math.exp(line.root())
                                        * Math.hypot(Math.hypot(line.rootError(), BEND / line.slope()), byTraits),
                                probe);
                    }
                    centre += Math.max(-4 * step, Math.min(4 * step, line.root() - centre));
                }
            }
            throw new BadInputException(
                    "The search for the threshold did not converge near Θ = " + Words.rounded(Math.exp(centre))
                            + ": cluster sizes hardly depend on Θ there. Give ‹theta› to run at values of your own.");
        }
    }
}

package org.mobigraph.bench.worlds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.mobigraph.model.FlowSeries;

/**
 * An epidemic among commuters whose travel falls in the third week and then partly returns, solved straight from the
 * equations in docs/methods.md. People are 3 days latent and 5 infectious, and are reported 3 days after that. Where
 * regions are unlike, transmission differs for good between them, by about 5 %.
 */
public final class Lockdown {
    public static final int WEEKS = 11;
    public static final String MODEL = """
            {"states": ["S", "E", "I", "T", "R"], "seed": "E", "reported": "R", "infectious": {"I": 1},
             "transitions": [{"from": "S", "to": "E", "infection": 1}, {"from": "E", "to": "I", "days": 3},
                             {"from": "I", "to": "T", "days": 5}, {"from": "T", "to": "R", "days": 3}]}
            """;

    private static final double[] VOLUME = {1, 0.95, 0.65, 0.4, 0.3, 0.28, 0.28, 0.3, 0.33, 0.38, 0.45};
    private static final double[] STAYS = {3, 5, 3};
    private static final int STATES = 5;
    private static final int INFECTIOUS = 2;

    private final Land land;
    private final double r0;
    private final double exponent;
    private final double infected;
    private final double[] transmission;
    private final List<double[][]> weeks = new ArrayList<>();

    /**
     * What happened.
     *
     * @param reportable the entries into the last state, by week and town
     * @param peak the most people who were infectious on a whole day
     */
    public record Course(double[][] reportable, double infections, double peak) {
        public double cases() {
            return Arrays.stream(reportable).flatMapToDouble(Arrays::stream).sum();
        }
    }

    /** It starts in the first town. With an {@code exponent} of 0, transmission does not follow travel. */
    public Lockdown(Land land, double r0, double exponent, World world, Dice dice) {
        this.land = land;
        this.r0 = r0;
        this.exponent = exponent;
        infected = Math.rint(dice.between(1000, 3000));
        transmission = DoubleStream.generate(() -> world.has(World.UNLIKE_REGIONS) ? dice.factor(0.05) : 1)
                .limit(land.size())
                .toArray();
        double[][] normal = land.gravity(1, 1, km -> Math.pow(km, -2), 0.1);
        double[] strictness = DoubleStream.generate(() -> dice.between(0.85, 1.15))
                .limit(land.size())
                .toArray();
        for (double volume : VOLUME) {
            weeks.add(land.matrix((from, to) -> Math.pow(volume, strictness[from])
                    * (from == to ? 0.9 * land.people(from) : volume * normal[from][to])));
        }
    }

    /** Of the towns' own, the mean over all cases. */
    public double r0() {
        Course course = course(WEEKS, week -> week, week -> 1);
        return r0
                * Arrays.stream(course.reportable)
                        .mapToDouble(week -> IntStream.range(0, week.length)
                                .mapToDouble(town -> transmission[town] * week[town])
                                .sum())
                        .sum()
                / course.cases();
    }

    public double exponent() {
        return exponent;
    }

    public double infected() {
        return infected;
    }

    public FlowSeries flows() {
        return TripSource.exact(land, weeks);
    }

    /** Over so many weeks, with the travel of the week {@code travel} gives, and transmission times a factor. */
    public Course course(int length, IntUnaryOperator travel, IntToDoubleFunction factorByWeek) {
        int towns = land.size();
        double[] state = new double[STATES * towns];
        Arrays.setAll(state, at -> at < towns ? land.people(at) : 0);
        state[0] -= infected;
        state[towns] = infected;
        double[][] reportable = new double[length][towns];
        double peak = 0;
        for (int week = 0; week < length; week++) {
            Equations equations = new Equations(
                    weeks.get(Math.max(0, Math.min(WEEKS - 1, travel.applyAsInt(week)))),
                    factorByWeek.applyAsDouble(week));
            double[] before = Arrays.copyOfRange(state, (STATES - 1) * towns, STATES * towns);
            for (int day = 0; day < 7; day++) {
                new ClassicalRungeKuttaIntegrator(0.25).integrate(equations, 0, state, 1, state);
                peak = Math.max(
                        peak,
                        Arrays.stream(state, INFECTIOUS * towns, (INFECTIOUS + 1) * towns)
                                .sum());
            }
            Arrays.setAll(reportable[week], town -> state[(STATES - 1) * towns + town] - before[town]);
        }
        return new Course(reportable, Arrays.stream(state, towns, state.length).sum(), peak);
    }

    private static double traffic(double[][] trips, int town) {
        return IntStream.range(0, trips.length)
                .mapToDouble(other -> trips[town][other] + trips[other][town])
                .sum();
    }

    private final class Equations implements FirstOrderDifferentialEquations {
        private final double[][] shares;
        private final double[] rates;

        Equations(double[][] trips, double factor) {
            shares = land.matrix(
                    (from, to) -> trips[from][to] / Arrays.stream(trips[from]).sum());
            rates = IntStream.range(0, land.size())
                    .mapToDouble(town -> factor
                            * transmission[town]
                            * r0
                            / STAYS[1]
                            * Math.pow(traffic(trips, town) / traffic(weeks.get(0), town), exponent))
                    .toArray();
        }

        @Override
        public int getDimension() {
            return STATES * land.size();
        }

        @Override
        public void computeDerivatives(double time, double[] state, double[] change) {
            int towns = land.size();
            double[] atWork = new double[towns];
            for (int place = 0; place < towns; place++) {
                double present = 0;
                for (int home = 0; home < towns; home++) {
                    atWork[place] += shares[home][place] * state[INFECTIOUS * towns + home];
                    present += shares[home][place] * land.people(home);
                }
                atWork[place] *= rates[place] / present;
            }
            for (int home = 0; home < towns; home++) {
                double force = rates[home] * state[INFECTIOUS * towns + home] / land.people(home);
                for (int place = 0; place < towns; place++) {
                    force += shares[home][place] * atWork[place];
                }
                double entering = 0;
                for (int stage = 0; stage < STATES; stage++) {
                    double rate = stage == 0 ? force / 2 : stage < STATES - 1 ? 1 / STAYS[stage - 1] : 0;
                    double leaving = rate * state[stage * towns + home];
                    change[stage * towns + home] = entering - leaving;
                    entering = leaving;
                }
            }
        }
    }
}

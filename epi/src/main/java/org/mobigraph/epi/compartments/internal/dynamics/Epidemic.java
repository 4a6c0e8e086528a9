package org.mobigraph.epi.compartments.internal.dynamics;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.spec.Course;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.epi.compartments.internal.spec.Season;

/**
 * One scenario of a model, which can be run with any values of its parameters.
 *
 * @param dt the longest step of a stochastic run
 */
public record Epidemic(
        Course course,
        Season season,
        List<Intervention> measures,
        Quantity r0,
        Quantity kappaExponent,
        int days,
        double dt)
        implements Serializable {
    /** Solves the equations if {@code random} is null. */
    public Aftermath run(
            Country country,
            ToDoubleFunction<Quantity> value,
            @Nullable UniformRandomProvider random,
            Observer observer) {
        Disease disease = new Disease(course, country, value.applyAsDouble(r0), value);
        Force force = new Force(country, disease);
        Transfers transfers = new Transfers(disease, force.residents(), random);
        transfers.seed(country.seeds());
        Population now = transfers.population();
        Stepper stepper = stepper(force, now, random);
        double amplitude = value.applyAsDouble(season.amplitude());
        Policy policy = new Policy(country, disease, measures, value);
        Watch watch = new Watch(policy, observer, now.census());
        int[][] daysInForce = new int[measures.size()][country.regions()];
        double[] doses = new double[measures.size()];
        double[] unused = new double[measures.size()];
        for (int day = 0; day < days; ) {
            if (policy.decide(day, watch.last)) {
                force.set(policy.conditions(day, value.applyAsDouble(kappaExponent)));
            }
            force.setSeason(season.factor(amplitude, day));
            int until = amplitude > 0 ? day + 1 : Math.min(days, policy.nextChange(day));
            int length = until - day;
            for (int at = 0; at < measures.size(); at++) {
                Intervention measure = measures.get(at);
                BitSet regions = policy.inForce(at);
                int[] own = daysInForce[at];
                regions.stream().forEach(region -> own[region] += length);
                if (measure.imports() != null && !regions.isEmpty()) {
                    transfers.importCases(value.applyAsDouble(measure.imports()), regions);
                }
                if (measure.vaccination() != null && !regions.isEmpty()) {
                    double offered = value.applyAsDouble(measure.vaccination().doses());
                    doses[at] += offered;
                    unused[at] += transfers.vaccinate(measure.vaccination(), offered, regions);
                }
            }
            if (!now.equals(transfers.population())) {
                now = transfers.population();
                stepper = stepper(force, now, random);
            }
            stepper.advance(day, until, watch);
            day = until;
        }
        double exponent = value.applyAsDouble(kappaExponent);
        Map.Entry<Integer, double[]> kappa = country.kappa().floorEntry(days);
        return new Aftermath(
                daysInForce,
                doses,
                unused,
                Aftermath.diedOut(watch.last, disease, country),
                Aftermath.couldRebound(
                        watch.last,
                        disease,
                        country,
                        region -> kappa == null ? 1 : Math.pow(kappa.getValue()[region], exponent)));
    }

    private Stepper stepper(Force force, Population now, @Nullable UniformRandomProvider random) {
        return random == null ? new DormandPrince(force, now) : new Draws(force, now, dt, random);
    }

    /** Shows each day to the policy too. */
    private static final class Watch implements Observer {
        private final Policy policy;
        private final Observer observer;
        private Census last;

        Watch(Policy policy, Observer observer, Census first) {
            this.policy = policy;
            this.observer = observer;
            last = first;
            policy.record(first);
            observer.see(0, first);
        }

        @Override
        public void see(int day, Census census) {
            last = census;
            policy.record(census);
            observer.see(day, census);
        }

        @Override
        public int stride() {
            return policy.hasTriggers() ? 1 : observer.stride();
        }
    }
}

package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.country.Country;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.epi.sir.internal.commuters.Commuters;

/** Which measures are in force where, day by day. */
final class Policy {
    private static final int INCIDENCE_DAYS = 7;

    private final Country country;
    private final Disease disease;
    private final List<Intervention> measures;
    private final ToDoubleFunction<Quantity> value;
    private final NavigableSet<Integer> weekChanges;
    private final List<BitSet> inForce = new ArrayList<>();

    /** For each measure, the regions whose level called for it on each of the last days, today's last. */
    private final List<Deque<BitSet>> signals = new ArrayList<>();

    /** The running totals of cases on the last days, by region. */
    private final Deque<double[]> cases = new ArrayDeque<>();

    Policy(Country country, Disease disease, List<Intervention> measures, ToDoubleFunction<Quantity> value) {
        this.country = country;
        this.disease = disease;
        this.measures = measures;
        this.value = value;
        weekChanges = country.changes();
        for (Intervention measure : measures) {
            inForce.add(new BitSet());
            signals.add(new ArrayDeque<>(Collections.nCopies(
                    1 + (measure.trigger() == null ? 0 : measure.trigger().delay()), new BitSet())));
        }
    }

    BitSet inForce(int measure) {
        return inForce.get(measure);
    }

    /** The next day on which anything may change or must be done. */
    int nextChange(int day) {
        int next = Objects.requireNonNullElse(weekChanges.higher(day), Integer.MAX_VALUE);
        for (Intervention measure : measures) {
            boolean daily = measure.trigger() != null || measure.vaccination() != null || measure.imports() != null;
            next = Math.min(
                    next,
                    day < measure.from()
                            ? measure.from()
                            : day >= measure.until() ? next : daily ? day + 1 : measure.until());
        }
        return next;
    }

    boolean hasTriggers() {
        return measures.stream().anyMatch(measure -> measure.trigger() != null);
    }

    /** Must see every day, if there are triggers. The seeds of day 0 are no new cases. */
    void record(Census census) {
        cases.addLast(census.entered()[disease.reported < 0 ? census.infections() : disease.reported]);
        if (cases.size() > INCIDENCE_DAYS + 1) {
            cases.removeFirst();
        }
    }

    /** Decides a day, and tells whether its conditions differ from the last. */
    boolean decide(int day, Census census) {
        boolean changed = weekChanges.contains(day);
        for (int at = 0; at < measures.size(); at++) {
            Intervention measure = measures.get(at);
            BitSet regions = day < measure.from() || day >= measure.until()
                    ? new BitSet()
                    : measure.trigger() == null ? measure.regions() : triggered(at, measure.trigger(), census);
            changed |= !regions.equals(inForce.set(at, regions))
                    && (measure.transmission() != null || !measure.contacts().isEmpty() || measure.travel().length > 0);
        }
        return changed;
    }

    private BitSet triggered(int measure, Intervention.Trigger trigger, Census census) {
        BitSet regions = measures.get(measure).regions();
        IntToDoubleFunction count = region -> trigger.state() == Intervention.INCIDENCE
                ? cases.getLast()[region] - cases.getFirst()[region]
                : census.people()[trigger.state()][region];
        double common = regions.stream().mapToDouble(count).sum()
                / regions.stream()
                        .mapToDouble(region -> country.population()[region])
                        .sum();
        Deque<BitSet> days = signals.get(measure);
        BitSet today = new BitSet();
        regions.stream().forEach(region -> {
            double level =
                    1e5 * (trigger.together() ? common : count.applyAsDouble(region) / country.population()[region]);
            today.set(region, level > trigger.above() || (days.getLast().get(region) && level >= trigger.below()));
        });
        days.addLast(today);
        days.removeFirst();
        return days.getFirst();
    }

    Conditions conditions(int day, double kappaExponent) {
        Commuters commuters = country.commuters();
        Map.Entry<Integer, double[]> kappa = country.kappa().floorEntry(day);
        double[] transmission = IntStream.range(0, country.regions())
                .mapToDouble(region -> kappa == null ? 1 : Math.pow(kappa.getValue()[region], kappaExponent))
                .toArray();
        double[][] contacts = Stream.generate(() -> Vectors.ones(country.regions()))
                .limit(country.ages().settings().size())
                .toArray(double[][]::new);
        double[] travel = Vectors.ones(measures.stream()
                .mapToInt(measure -> measure.travel().length)
                .max()
                .orElse(0));
        for (int at = 0; at < measures.size(); at++) {
            Intervention measure = measures.get(at);
            BitSet regions = inForce.get(at);
            if (measure.transmission() != null) {
                scale(transmission, regions, measure.transmission());
            }
            measure.contacts().forEach((setting, factor) -> scale(contacts[setting], regions, factor));
            for (int link = 0; link < measure.travel().length; link++) {
                travel[link] *= regions.get(commuters.home()[link])
                                || regions.get(commuters.work()[link])
                        ? measure.travel()[link]
                        : 1;
            }
        }
        return new Conditions(country.phaseOn(day), travel, transmission, contacts);
    }

    private void scale(double[] factors, BitSet regions, Quantity by) {
        double factor = value.applyAsDouble(by);
        regions.stream().forEach(region -> factors[region] *= factor);
    }
}

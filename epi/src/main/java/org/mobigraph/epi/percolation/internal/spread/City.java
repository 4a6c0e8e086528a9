package org.mobigraph.epi.percolation.internal.spread;

import java.io.Serializable;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.mobigraph.epi.internal.RandomStreams;
import org.mobigraph.epi.percolation.ActivityRules;
import org.mobigraph.epi.percolation.Durations;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.Scenario;
import org.mobigraph.model.ActivityClass;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.VisitsByPlace;

/** A visit graph under a scenario: all that is the same in every run and for every Θ. */
public final class City implements Serializable {
    private static final long serialVersionUID = 1L;
    /** Makes a known room's contact intensity comparable with that of a home. */
    private static final double ROOM_CONSTANT = 33;

    public final VisitGraph graph;
    final VisitsByPlace byPlace;
    /** By activity type. */
    public final ActivityClass[] classes;

    final ActivityRules[] rules;
    final Durations durations;
    private final double sigma;

    private final boolean rooms;
    /**
     * For each visit, an upper bound of its hazard on any one other visit, per unit of Θ, infectiousness and
     * susceptibility.
     */
    private final float[] bounds;
    /** These three are empty without super-spreading; the last sums the susceptibility up to each slot. */
    private final float[] infectiousness;

    private final float[] susceptibility;
    private final double[] susceptibilityBefore;

    /** Found when first asked for. They do not depend on the traits. */
    private final ConcurrentHashMap<Reach, Mainland> mainlands;

    private record Reach(double theta, int maxSize) implements Serializable {}

    public City(VisitGraph graph, Scenario scenario, PercolationOptions.Contact contact, long seed) {
        mainlands = new ConcurrentHashMap<>();
        this.graph = graph;
        byPlace = new VisitsByPlace(graph);
        durations = scenario.durations();
        sigma = scenario.sigma();
        rooms = contact == PercolationOptions.Contact.ROOMS;
        classes = graph.activityTypes().stream()
                .map(type -> scenario.classOf(type).orElse(ActivityClass.OTHER))
                .toArray(ActivityClass[]::new);
        rules = Arrays.stream(classes).map(scenario::rulesOf).toArray(ActivityRules[]::new);
        bounds = new float[graph.visitCount()];
        for (int visit = 0; visit < bounds.length; visit++) {
            boolean alone = byPlace.rangeEnd(visit) - byPlace.rangeStart(visit) == 1;
            ActivityRules own = rules[graph.activity(visit)];
            // With spaces = 1 the chance of sharing a room times the intensity there is at its largest.
            bounds[visit] = alone || own.participation() == 0
                    ? 0
                    : Math.nextUp((float) (intensity(graph.place(visit), own.intensity(), 1)
                            * (graph.end(visit) - graph.start(visit))));
        }
        // Streams that no run has: runs are numbered from 1.
        infectiousness = traits(RandomStreams.of(seed, -1));
        susceptibility = traits(RandomStreams.of(seed, -2));
        susceptibilityBefore = summedSusceptibility();
    }

    /** The same city with the persons' traits drawn again; {@code draw} counts from 1. */
    public City(City same, long seed, int draw) {
        graph = same.graph;
        mainlands = same.mainlands;
        byPlace = same.byPlace;
        durations = same.durations;
        sigma = same.sigma;
        rooms = same.rooms;
        classes = same.classes;
        rules = same.rules;
        bounds = same.bounds;
        infectiousness = traits(RandomStreams.of(seed, -1 - 2L * draw));
        susceptibility = traits(RandomStreams.of(seed, -2 - 2L * draw));
        susceptibilityBefore = summedSusceptibility();
    }

    public boolean hasTraits() {
        return sigma > 0;
    }

    private double[] summedSusceptibility() {
        double[] sums = new double[hasTraits() ? bounds.length + 1 : 0];
        for (int slot = 0; slot + 1 < sums.length; slot++) {
            sums[slot + 1] = sums[slot] + susceptibility[byPlace.person(slot)];
        }
        return sums;
    }

    /** Log-normal with mean 1. */
    private float[] traits(UniformRandomProvider random) {
        float[] traits = new float[sigma == 0 ? 0 : graph.personCount()];
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        for (int person = 0; person < traits.length; person++) {
            traits[person] = (float) Math.exp(sigma * normal.sample() - sigma * sigma / 2);
        }
        return traits;
    }

    /** The contact intensity ci of a pair that meets. */
    double intensity(int place, double intensity, double spaces) {
        if (!rooms) {
            return intensity;
        }
        double air = graph.roomSize(place) * graph.airExchange(place);
        return Double.isNaN(air) ? intensity * spaces / byPlace.peak(place) : ROOM_CONSTANT / air;
    }

    /** Θ is rounded down to a power of 2, so that a sweep needs few. */
    Mainland mainland(double theta, int maxSize) {
        return mainlands.computeIfAbsent(
                new Reach(Math.scalb(1.0, Math.getExponent(theta)), maxSize),
                reach -> new Mainland(this, reach.theta, reach.maxSize));
    }

    double meetingChance(double spaces) {
        return rooms ? 1 / spaces : 1;
    }

    double bound(int visit) {
        return bounds[visit];
    }

    public double infectiousness(int person) {
        return infectiousness.length == 0 ? 1 : infectiousness[person];
    }

    public double susceptibility(int person) {
        return susceptibility.length == 0 ? 1 : susceptibility[person];
    }

    /** The summed susceptibility of the slots from {@code from} to below {@code to}. */
    double weight(int from, int to) {
        return susceptibility.length == 0 ? to - from : susceptibilityBefore[to] - susceptibilityBefore[from];
    }

    /** The slot below {@code to} in which the summed susceptibility from {@code from} passes a value. */
    int slotAt(int from, int to, double weight) {
        if (susceptibility.length == 0) {
            return Math.min(to - 1, from + (int) weight);
        }
        int found = Arrays.binarySearch(susceptibilityBefore, from, to, susceptibilityBefore[from] + weight);
        return found >= 0 ? found : -found - 2;
    }

    /** A Θ at which a person infects at most about one other; infinite if nobody meets anybody. */
    public double safeTheta() {
        double sum = 0;
        for (int visit = 0; visit < bounds.length; visit++) {
            sum += bounds[visit] * weight(byPlace.rangeStart(visit), byPlace.rangeEnd(visit));
        }
        return (double) graph.personCount() * graph.days() / (durations.of(Durations.Stage.INFECTIOUS) * sum);
    }
}

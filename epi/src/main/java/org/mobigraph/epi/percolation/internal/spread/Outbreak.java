package org.mobigraph.epi.percolation.internal.spread;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.internal.Binomial;
import org.mobigraph.epi.internal.RandomStreams;
import org.mobigraph.epi.percolation.ActivityRules;
import org.mobigraph.epi.percolation.Mask;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.internal.spread.Cluster.Case;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.VisitsByPlace;
import org.mobigraph.model.internal.arrays.Searches;

/**
 * Grows one cluster, touching only the visits of infectious people and the few others that a draw lands on.
 *
 * <p>A visit infects an overlapping one with probability p = meet · (1 − e^(−h)), where h = Θ · shedding · intake ·
 * infectiousness · susceptibility · ci · τ. By concavity p ≤ 1 − e^(−meet · h), and meet · h is at most a bound b that
 * the visit knows, times the other's susceptibility. So exponential jumps along the summed susceptibility pick each
 * candidate with probability 1 − e^(−b · susceptibility), and it is kept with p over that. This is exact, and the
 * draws follow the infections, not the visitors. Of two infections of one person on one day, the earlier counts.
 */
public final class Outbreak {
    /** From so many open cases, chance alone no longer ends a growing cluster. */
    public static final int MANY_OPEN = 1000;

    private static final double TO_UNIT = 0x1.0p-53;

    private final City city;
    private final VisitGraph graph;
    private final VisitsByPlace byPlace;
    private final PercolationExperiment setting;
    private final Cluster cluster = new Cluster();
    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential jumps;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final long key;
    /** By day, the cases that become infectious then. */
    private @Nullable Case[] starting = new Case[64];

    private int waiting;
    private int day;
    private boolean foreseen;
    private boolean ranAway;
    /** The hazard left until the next candidate; being memoryless, it carries over from visit to visit. */
    private double jump;

    public Outbreak(City city, PercolationExperiment setting, UniformRandomProvider random) {
        this.city = city;
        this.setting = setting;
        this.random = random;
        graph = city.graph;
        byPlace = city.byPlace;
        jumps = ZigguratSampler.Exponential.of(random);
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        key = random.nextLong();
        jump = jumps.sample();
    }

    /** Runs until the infection dies out or the cluster is giant, and gives its cases. */
    public List<Case> run() {
        expose(random.nextInt(graph.personCount()));
        List<Case> infectious = new ArrayList<>();
        while ((waiting > 0 || !infectious.isEmpty()) && !isGiant()) {
            day++;
            for (Case each = day < starting.length ? starting[day] : null; each != null; each = each.next) {
                infectious.add(each);
                waiting--;
            }
            int kept = 0;
            for (int index = 0; index < infectious.size() && !isGiant(); index++) {
                Case each = infectious.get(index);
                spread(each);
                if (day + 1 < each.endOfInfectiousDays()) {
                    infectious.set(kept++, each);
                }
            }
            infectious.subList(kept, infectious.size()).clear();
            boolean runningAway = setting.foresee() && isRunningAway(waiting + kept);
            ranAway |= runningAway;
            foreseen = runningAway && hasRoom();
        }
        return cluster.cases();
    }

    /**
     * The open share of the cases is about R − 1. It must exceed what immunity takes from R on the way to the largest
     * size, by a margin.
     */
    private boolean isRunningAway(int open) {
        return open >= MANY_OPEN
                && open
                        >= (0.03 + 1.5 * setting.maxSize() / graph.personCount())
                                * cluster.cases().size();
    }

    /** Whether the newest cases lie where there are people enough. */
    private boolean hasRoom() {
        return city.mainland(setting.theta(), setting.maxSize())
                .holds(cluster.cases()
                        .subList(
                                cluster.cases().size() - MANY_OPEN,
                                cluster.cases().size()));
    }

    /** Whether it grew as a giant does, and then ended. */
    boolean fellShort() {
        return ranAway && !isGiant();
    }

    public boolean isGiant() {
        return foreseen || cluster.cases().size() >= setting.maxSize();
    }

    /** The day on which the run ended. */
    int day() {
        return day;
    }

    private Case expose(int person) {
        int age = setting.disease() == PercolationOptions.Disease.FIXED ? -1 : graph.age(person);
        Case exposed = new Case(person, day, Course.draw(setting.disease(), city.durations, age, random, normal));
        cluster.add(exposed);
        if (exposed.course.infectiousDays() > 0) {
            int first = exposed.firstInfectiousDay();
            starting = first < starting.length ? starting : Arrays.copyOf(starting, 2 * first);
            exposed.next = starting[first];
            starting[first] = exposed;
            waiting++;
        }
        return exposed;
    }

    private void spread(Case source) {
        int midnight = day % graph.days() * VisitGraph.DAY_SECONDS;
        int end = graph.firstVisit(source.person + 1);
        double strength = setting.theta() * city.infectiousness(source.person);
        for (int visit = firstVisitFrom(source.person, midnight);
                visit < end && graph.start(visit) < midnight + VisitGraph.DAY_SECONDS;
                visit++) {
            double bound = strength * city.bound(visit);
            int from = byPlace.rangeStart(visit);
            int to = byPlace.rangeEnd(visit);
            while (jump < bound * city.weight(from, to) && !isGiant()) {
                int slot = city.slotAt(from, to, jump / bound);
                meet(source, visit, slot, strength, bound);
                from = slot + 1;
                jump = jumps.sample();
            }
            jump -= bound * city.weight(from, to);
        }
    }

    private int firstVisitFrom(int person, int second) {
        int low = graph.firstVisit(person);
        return second == 0
                ? low
                : Searches.first(low, graph.firstVisit(person + 1), visit -> graph.start(visit) >= second);
    }

    private void meet(Case source, int visit, int slot, double strength, double bound) {
        int own = byPlace.slotOf(visit);
        if (slot == own) {
            return;
        }
        int person = byPlace.person(slot);
        int from = Math.max(graph.start(visit), byPlace.start(slot));
        int together = Math.min(graph.end(visit), byPlace.end(slot)) - from;
        ActivityRules mine = city.rules[graph.activity(visit)];
        ActivityRules theirs = city.rules[byPlace.activity(slot)];
        if (together <= 0 || !takesPlace(own, mine) || !takesPlace(slot, theirs)) {
            return;
        }
        Case known = cluster.find(person);
        if (known != null && known.day < day) {
            return;
        }
        double spaces = Math.min(mine.spaces(), theirs.spaces());
        double susceptibility = city.susceptibility(person);
        double rate = strength
                * susceptibility
                * mask(own, mine).shedding()
                * mask(slot, theirs).intake()
                * city.intensity(graph.place(visit), Math.min(mine.intensity(), theirs.intensity()), spaces);
        double draw = random.nextDouble() * Binomial.probability(bound * susceptibility) / city.meetingChance(spaces);
        if (draw < Binomial.probability(rate * together)) {
            // Given an infection, the draw is uniform below its probability, and so gives its moment too.
            double second = from - Math.log1p(-draw) / rate;
            if (known == null || second < known.second) {
                Case infected = known == null ? expose(person) : known;
                infected.infector = source;
                infected.visit = visit;
                infected.activity = byPlace.activity(slot);
                infected.second = second;
            }
        }
    }

    private boolean takesPlace(int slot, ActivityRules rules) {
        return rules.participation() >= 1 || todays(slot, 0) < rules.participation();
    }

    private Mask mask(int slot, ActivityRules rules) {
        if (rules.masks().isEmpty()) {
            return Mask.NONE;
        }
        double left = todays(slot, 1);
        for (Map.Entry<Mask, Double> worn : rules.masks().entrySet()) {
            left -= worn.getValue();
            if (left < 0) {
                return worn.getKey();
            }
        }
        return Mask.NONE;
    }

    /** A uniform value that is the same whenever this run asks about this visit today, with nothing to remember. */
    private double todays(int slot, int question) {
        return (double) (RandomStreams.mix(
                                RandomStreams.mix(key + (((long) day << 33) | ((long) question << 32) | slot)))
                        >>> 11)
                * TO_UNIT;
    }
}

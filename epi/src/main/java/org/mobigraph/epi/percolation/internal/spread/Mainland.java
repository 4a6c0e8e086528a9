package org.mobigraph.epi.percolation.internal.spread;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.mobigraph.epi.internal.RandomStreams;
import org.mobigraph.epi.percolation.Durations;
import org.mobigraph.epi.percolation.internal.spread.Cluster.Case;
import org.mobigraph.model.VisitsByPlace;
import org.mobigraph.model.internal.arrays.DisjointSets;

/**
 * Who belongs to a part of a city that can hold a giant cluster. A cluster that grows fast in a town by itself, or in
 * one that a few visits tie to the rest, may still end there.
 *
 * <p>Each of eight draws keeps a visit with probability min(1, w) / c, where w bounds the infections at that visit over
 * an infectious period, and joins persons whose kept visits overlap. c is the largest of 8, 4, 2 and 1 that leaves a
 * component of twice the giant size. A part that few or weak visits tie to such a component is cut off in some draw.
 * Errs towards no: a cluster that is not vouched for is merely grown in full. Costs O(visits) a draw.
 */
final class Mainland implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int DRAWS = 8;
    private static final int THINNEST = 8;

    /** Thinning leaves out most persons, so this share of a cluster suffices. */
    private static final double ENOUGH = 0.02;

    /** By draw, the persons in a large component. */
    private final BitSet[] large = new BitSet[DRAWS];

    Mainland(City city, double theta, int maxSize) {
        // The same for every seed, so that a replayed run ends as it did.
        UniformRandomProvider random = RandomStreams.of(0, 0);
        float[] chances = chances(city, theta);
        int thinning = THINNEST;
        for (int draw = 0; draw < DRAWS; draw++) {
            large[draw] = draw(city, chances, thinning, 2L * maxSize, random);
            while (large[draw].isEmpty() && thinning > 1) {
                thinning /= 2;
                large[draw] = draw(city, chances, thinning, 2L * maxSize, random);
            }
        }
    }

    /** By slot. */
    private static float[] chances(City city, double theta) {
        VisitsByPlace byPlace = city.byPlace;
        double strength = theta * city.durations.of(Durations.Stage.INFECTIOUS) / city.graph.days();
        float[] chances = new float[city.graph.visitCount()];
        for (int visit = 0; visit < chances.length; visit++) {
            chances[byPlace.slotOf(visit)] = (float) Math.min(
                    1, strength * city.bound(visit) * (byPlace.rangeEnd(visit) - byPlace.rangeStart(visit) - 1));
        }
        return chances;
    }

    private static BitSet draw(City city, float[] chances, int thinning, long least, UniformRandomProvider random) {
        VisitsByPlace byPlace = city.byPlace;
        DisjointSets sets = new DisjointSets(city.graph.personCount());
        for (int place = 0; place < city.graph.placeCount(); place++) {
            int staysLongest = -1;
            for (int slot = byPlace.firstSlot(place); slot < byPlace.firstSlot(place + 1); slot++) {
                if (random.nextDouble() * thinning < chances[slot]) {
                    if (staysLongest >= 0 && byPlace.start(slot) < byPlace.end(staysLongest)) {
                        sets.join(byPlace.person(staysLongest), byPlace.person(slot));
                    }
                    if (staysLongest < 0 || byPlace.end(slot) > byPlace.end(staysLongest)) {
                        staysLongest = slot;
                    }
                }
            }
        }
        int[] sizes = sets.sizes();
        BitSet large = new BitSet();
        IntStream.range(0, sizes.length)
                .filter(person -> sizes[sets.root(person)] >= least)
                .forEach(large::set);
        return large;
    }

    /** Whether enough of some cases lie in a large component in every draw. */
    boolean holds(List<Case> cases) {
        return Arrays.stream(large)
                .allMatch(persons ->
                        cases.stream().filter(each -> persons.get(each.person)).count() >= ENOUGH * cases.size());
    }
}

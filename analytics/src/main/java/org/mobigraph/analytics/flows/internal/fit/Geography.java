package org.mobigraph.analytics.flows.internal.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.arrays.Sums;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;

/**
 * The regions that a model can use, and the cost of each pair: an expected flow is e^(origin's term + destination's
 * term − decay · cost). NaN marks a pair that is left out.
 */
public final class Geography {
    private final Regions all;
    private final int[] kept;
    private final int[] position;
    private final double[] people;

    /** Keeps the regions that have people and a place. */
    public Geography(Regions regions) {
        all = regions;
        kept = IntStream.range(0, regions.size())
                .filter(region -> regions.isLocated(region) && hasPeople(regions.get(region)))
                .toArray();
        if (kept.length < 3) {
            regions.require("population", region -> region.population() != null);
            regions.require("centre", region -> regions.isLocated(regions.indexOf(region.id())));
            throw new BadInputException("A model of flows needs at least three regions with people.");
        }
        position = new int[regions.size()];
        Arrays.fill(position, -1);
        IntStream.range(0, kept.length).forEach(at -> position[kept[at]] = at);
        people = Arrays.stream(kept)
                .mapToDouble(
                        region -> (double) requireNonNull(regions.get(region).population()))
                .toArray();
    }

    private static boolean hasPeople(Region region) {
        return region.population() != null && region.population() > 0;
    }

    public int size() {
        return kept.length;
    }

    public Region region(int place) {
        return all.get(kept[place]);
    }

    /** The data set's index of a region that is kept. */
    public int index(int place) {
        return kept[place];
    }

    /** The reverse; −1 for one that is left out. */
    public int place(int index) {
        return position[index];
    }

    public double[] people() {
        return people;
    }

    public double km(int from, int to) {
        return all.distanceKm(kept[from], kept[to]);
    }

    /** Around their mean, which keeps the sums of a fit small. */
    double[] logPeople() {
        double mean = Arrays.stream(people).map(Math::log).average().orElseThrow();
        return Arrays.stream(people).map(count -> Math.log(count) - mean).toArray();
    }

    /**
     * The costs from one region. A pair at no distance, or an unknown one, is left out of every model, so that they
     * stay comparable.
     */
    public double[] costs(FlowModel model, int from) {
        double[] km = IntStream.range(0, size()).mapToDouble(to -> km(from, to)).toArray();
        double[] weights = model == FlowModel.RADIATION ? radiation(from, km) : km;
        return IntStream.range(0, size())
                .mapToDouble(to -> !(km[to] > 0)
                        ? Double.NaN
                        : switch (model) {
                            case GRAVITY_POWER -> Math.log(km[to]);
                            case GRAVITY_EXPONENTIAL -> km[to];
                            case RADIATION -> -Math.log(weights[to]);
                        })
                .toArray();
    }

    public double[][] costs(FlowModel model, Workers workers) {
        return new Workers(workers.threads(), Progress.SILENT)
                .map("Measuring distances", RowLists.indices(size()), from -> costs(model, from))
                .toArray(double[][]::new);
    }

    /** Scaled to sum to the origin's population. Regions as far as the destination count as on the way. */
    private double[] radiation(int from, double[] km) {
        double[] sorted = km.clone();
        Arrays.sort(sorted);
        int[] ring = Arrays.stream(km)
                .mapToInt(distance -> Arrays.binarySearch(sorted, distance))
                .toArray();
        double[] within = new double[size()];
        IntStream.range(0, size()).forEach(to -> within[ring[to]] += people[to]);
        for (int at = 1; at < within.length; at++) {
            within[at] += within[at - 1];
        }
        double[] weights = IntStream.range(0, size())
                .mapToDouble(to -> km[to] > 0
                        ? people[from] * people[to] / ((within[ring[to]] - people[to]) * within[ring[to]])
                        : 0)
                .toArray();
        double sum = Sums.compensated(weights);
        return Arrays.stream(weights).map(weight -> weight / sum * people[from]).toArray();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> lost = IntStream.range(0, all.size())
                .filter(region -> position[region] < 0)
                .mapToObj(region -> all.get(region).label())
                .toList();
        if (!lost.isEmpty()) {
            warnings.add("Left out with their trips, as they have no people or no known place: " + Words.some(lost)
                    + ". " + Advice.addToRegions("what is missing"));
        }
        long pairs = 0;
        String first = "";
        for (int from = 0; from < size(); from++) {
            for (int to = 0; to < from; to++) {
                if (!(km(from, to) > 0) && pairs++ == 0) {
                    first = region(to).label() + " and " + region(from).label();
                }
            }
        }
        if (pairs > 0) {
            warnings.add("Left out with their trips, as their distance is 0 or unknown: " + Words.count(pairs, "pair")
                    + " of regions, such as " + first + ".");
        }
        return warnings;
    }
}

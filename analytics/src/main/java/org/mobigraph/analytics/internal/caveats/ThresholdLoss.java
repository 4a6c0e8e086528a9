package org.mobigraph.analytics.internal.caveats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.arrays.DisjointSets;
import org.mobigraph.model.internal.text.Words;

/**
 * What a threshold takes from a network.
 *
 * @param share of the flow between regions
 * @param cutOff the regions that it leaves without a link, or parts from the largest piece of what they belonged to
 */
public record ThresholdLoss(Regions regions, double threshold, double share, List<Integer> cutOff) {
    private static final double NOTABLE_SHARE = 0.05;

    /** For a network that has had no threshold. Links join regions in either direction. O(links). */
    public static ThresholdLoss of(FlowNetwork whole, double threshold) {
        int size = whole.regions().size();
        DisjointSets kept = new DisjointSets(size);
        int pieces = size;
        double dropped = 0;
        for (int origin = 0; origin < size; origin++) {
            for (int link = whole.firstLink(origin), end = whole.firstLink(origin + 1); link < end; link++) {
                if (whole.trips(link) < threshold) {
                    dropped += whole.destination(link) == origin ? 0 : whole.trips(link);
                } else if (pieces > 1 && kept.join(origin, whole.destination(link))) {
                    pieces--;
                }
            }
        }
        return new ThresholdLoss(
                whole.regions(),
                threshold,
                dropped == 0 ? 0 : dropped / whole.flowBetweenRegions(),
                pieces > 1 ? cutOff(whole, kept) : List.of());
    }

    private static List<Integer> cutOff(FlowNetwork whole, DisjointSets kept) {
        int size = whole.regions().size();
        DisjointSets joined = new DisjointSets(size);
        for (int link = 0; link < whole.linkCount(); link++) {
            joined.join(whole.origin(link), whole.destination(link));
        }
        int[] before = joined.sizes();
        int[] after = kept.sizes();
        int[] largestPiece = new int[size];
        for (int region = 0; region < size; region++) {
            int part = joined.root(region);
            largestPiece[part] =
                    part == region || after[region] > after[largestPiece[part]] ? region : largestPiece[part];
        }
        List<Integer> cutOff = new ArrayList<>();
        for (int region = 0; region < size; region++) {
            int part = joined.root(region);
            if (before[part] > 1 && (kept.root(region) != largestPiece[part] || after[kept.root(region)] == 1)) {
                cutOff.add(region);
            }
        }
        return cutOff;
    }

    /** One warning for some weeks of a series, if the threshold cuts regions off or drops a notable share in any. */
    public static List<String> warnings(FlowSeries series, Collection<WeekId> weeks, NetworkOptions rules) {
        Map<String, ThresholdLoss> losses = new LinkedHashMap<>();
        for (WeekId week : weeks) {
            losses.put(
                    week.isStatic() ? "the network" : week.toString(),
                    of(series.network(week, rules.withThreshold(0)), rules.threshold()));
        }
        return warnings(losses);
    }

    /** One warning for some named networks, with the figures of the one that loses most. */
    public static List<String> warnings(Map<String, ThresholdLoss> losses) {
        List<String> notable = new ArrayList<>();
        Map.Entry<String, ThresholdLoss> worst = null;
        for (Map.Entry<String, ThresholdLoss> each : losses.entrySet()) {
            if (each.getValue().share >= NOTABLE_SHARE
                    || !each.getValue().cutOff.isEmpty()) {
                notable.add(each.getKey());
                worst = worst == null
                                || each.getValue().size() > worst.getValue().size()
                        ? each
                        : worst;
            }
        }
        if (worst == null) {
            return List.of();
        }
        notable.remove(worst.getKey());
        return List.of("In " + worst.getKey() + ", " + worst.getValue().inWords()
                + (notable.isEmpty() ? "" : " It also cuts into " + Words.some(notable) + ".")
                + " ‹threshold 0› keeps every link.");
    }

    private double size() {
        return share + (double) cutOff.size() / regions.size();
    }

    private String inWords() {
        String drops = "the threshold of " + Words.exact(threshold) + (threshold == 1 ? " trip" : " trips")
                + " a day drops " + Words.percent(share) + " of the flow between regions";
        if (cutOff.isEmpty()) {
            return drops + ".";
        }
        double people = people(cutOff.stream().map(regions::get).toList()) / people(regions.list());
        return drops + ", and cuts " + cutOff.size() + " of " + Words.count(regions.size(), "region")
                + (Double.isNaN(people) ? "" : ", with " + Words.percent(people) + " of the people,")
                + " off from the rest: "
                + Words.some(cutOff.stream()
                        .map(region -> regions.get(region).name())
                        .toList()) + ".";
    }

    private static double people(List<Region> regions) {
        double people = 0;
        for (Region region : regions) {
            people += region.population() == null
                    ? Double.NaN
                    : region.population().doubleValue();
        }
        return people;
    }
}

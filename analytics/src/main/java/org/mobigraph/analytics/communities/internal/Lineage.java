package org.mobigraph.analytics.communities.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.leiden.Partition;
import org.mobigraph.model.WeekId;

/**
 * Labels that follow communities from week to week. Each label goes to the community that has most of its regions, the
 * largest overlaps first.
 */
public final class Lineage {
    private final Map<WeekId, int[]> labels = new LinkedHashMap<>();
    private final List<Change> changes = new ArrayList<>();
    private int[] last = new int[0];
    private int used;

    /** What became of regions that changed their label. */
    enum Kind {
        /** They are in a new community. */
        SPLIT,
        /** Their old community is gone, into one that lasts. */
        MERGE,
        /** Both communities last. */
        MOVE
    }

    record Change(WeekId week, Kind kind, int from, int to, int regions) {}

    private record Overlap(int label, int community) {}

    /** Labels count from 1, new ones in order of size. */
    public void add(WeekId week, Partition partition) {
        Map<Overlap, Integer> overlaps = new LinkedHashMap<>();
        IntStream.range(0, last.length)
                .forEach(region -> overlaps.merge(new Overlap(last[region], partition.of(region)), 1, Integer::sum));
        List<Overlap> largestFirst = overlaps.keySet().stream()
                .sorted(Comparator.comparing(overlap -> -requireNonNull(overlaps.get(overlap))))
                .toList();
        int[] labelOf = new int[partition.count()];
        BitSet lasting = new BitSet();
        for (Overlap overlap : largestFirst) {
            if (labelOf[overlap.community] == 0 && !lasting.get(overlap.label)) {
                labelOf[overlap.community] = overlap.label;
                lasting.set(overlap.label);
            }
        }
        int[] sizes = partition.sizes();
        IntStream.range(0, sizes.length)
                .filter(community -> labelOf[community] == 0)
                .boxed()
                .sorted(Comparator.comparingInt(community -> -sizes[community]))
                .forEachOrdered(community -> labelOf[community] = ++used);
        for (Overlap overlap : largestFirst) {
            int to = labelOf[overlap.community];
            if (to != overlap.label) {
                changes.add(new Change(
                        week,
                        !lasting.get(to) ? Kind.SPLIT : lasting.get(overlap.label) ? Kind.MOVE : Kind.MERGE,
                        overlap.label,
                        to,
                        requireNonNull(overlaps.get(overlap))));
            }
        }
        last = IntStream.range(0, partition.items())
                .map(region -> labelOf[partition.of(region)])
                .toArray();
        labels.put(week, last);
    }

    /** By region. */
    public int[] labels(WeekId week) {
        return requireNonNull(labels.get(week));
    }

    List<Change> changes() {
        return changes;
    }
}

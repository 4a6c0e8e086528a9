package org.mobigraph.analytics.internal.structure;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.NetworkMeasures;
import org.mobigraph.analytics.Sides;
import org.mobigraph.analytics.StructuralRatio;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.WeekPair;

/** What two weeks say of structure: each ratio with its interval, and what censoring alone would make of it. */
public final class Evidence {
    private final boolean oneWeek;
    private final boolean undated;
    private final int sharedDays;
    private final Sides<NetworkMeasures> measures;
    private final List<Twins> leftOut;
    private final @Nullable Censoring censoring;
    private final @Nullable Twins censored;

    /** A week and its rescaled network. */
    private record Twins(NetworkMeasures week, NetworkMeasures rescaled) {
        static Twins of(WeekPair pair) {
            Sides<FlowNetwork> networks = networks(pair);
            return new Twins(NetworkMeasures.of(networks.after()), NetworkMeasures.of(networks.rescaled()));
        }

        double ratio(ToDoubleFunction<NetworkMeasures> measure) {
            return measure.applyAsDouble(week) / measure.applyAsDouble(rescaled);
        }
    }

    /** For a pair on its shared weekdays, and the measures of its networks. Costs up to 16 networks' measures. */
    public Evidence(WeekPair pair, Sides<NetworkMeasures> measures, Workers workers) {
        oneWeek = pair.isOneWeek();
        undated = pair.before().week().id().isStatic();
        this.measures = measures;
        Set<DayOfWeek> shared = pair.sharedWeekdays();
        sharedDays = shared.size();
        Censoring floor = shared.isEmpty() ? null : Censoring.in(pair).orElse(null);
        censoring = floor;
        // The variants are built on the workers too, the slowest first.
        List<Supplier<WeekPair>> variants = new ArrayList<>();
        if (floor != null) {
            variants.add(() -> floor.withVolumeAlone(pair));
        }
        if (shared.size() > 2) {
            shared.forEach(weekday -> variants.add(() -> pair.without(weekday)));
        }
        List<Twins> measured = workers.map("Leaving out days", variants, variant -> Twins.of(variant.get()));
        censored = floor == null ? null : measured.get(0);
        leftOut = measured.subList(floor == null ? 0 : 1, measured.size());
    }

    /** The two weeks and the rescaled network, thresholded. */
    public static Sides<FlowNetwork> networks(WeekPair pair) {
        return networks(pair.wholeBefore(), pair.wholeAfter(), pair.rules().threshold());
    }

    /** The same from two networks that have had no threshold. */
    public static Sides<FlowNetwork> networks(FlowNetwork before, FlowNetwork after, double threshold) {
        return new Sides<>(
                before.thresholded(threshold), after.thresholded(threshold), before.rescaledTo(after, threshold));
    }

    /** Whether a week is set against itself, as with a what-if. */
    public boolean isOneWeek() {
        return oneWeek;
    }

    public int sharedDays() {
        return sharedDays;
    }

    /** For a ratio that has no interval. */
    String whyNoInterval() {
        if (undated) {
            return "a static network has no days to compare";
        }
        return sharedDays > 2
                ? "leaving out a day leaves a network without links"
                : "it takes three shared weekdays and these weeks have " + sharedDays;
    }

    public Sides<NetworkMeasures> measures() {
        return measures;
    }

    public StructuralRatio ratio(Measure measure) {
        return ratioOf(network -> network.get(measure));
    }

    public StructuralRatio ratioOf(ToDoubleFunction<NetworkMeasures> measure) {
        double[] ratios = new double[leftOut.size()];
        for (int day = 0; day < ratios.length; day++) {
            ratios[day] = leftOut.get(day).ratio(measure);
        }
        return StructuralRatio.of(new Twins(measures.after(), measures.rescaled()).ratio(measure), ratios);
    }

    public Optional<Censoring> censoring() {
        return Optional.ofNullable(censoring);
    }

    /** The ratio that the source's floor gives with no change of structure; NaN if there is no floor. */
    public double censoringOnly(ToDoubleFunction<NetworkMeasures> measure) {
        return censored == null ? Double.NaN : censored.ratio(measure);
    }

    public double censoringOnly(Measure measure) {
        return censoringOnly(network -> network.get(measure));
    }

    /** Whether the ratio is further from 1 than noise, and any floor of the source, can bring it. */
    public boolean showsStructure(Measure measure) {
        return showsStructure(ratio(measure), censoringOnly(measure));
    }

    /** {@code censoringOnly} is NaN without a floor. */
    public static boolean showsStructure(StructuralRatio ratio, double censoringOnly) {
        boolean explained = censoringOnly > 0
                && (!ratio.excludes(censoringOnly) || (ratio.value() - 1) * (ratio.value() - censoringOnly) < 0);
        return ratio.excludes(1) && !explained;
    }
}

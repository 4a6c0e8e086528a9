package org.mobigraph.epi.percolation.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.mobigraph.epi.percolation.ClusterSizes;
import org.mobigraph.epi.percolation.OutbreakDetail;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.Threshold;
import org.mobigraph.model.ActivityClass;
import org.mobigraph.model.internal.text.Words;

/** Percolation in plain sentences. */
public record PercolationWords(Percolation percolation, int maxSize, boolean traits) {
    /** The share of the infections away from home from which one context carries the outbreaks. */
    private static final double MOST = 2 / 3.0;

    public List<String> findings() {
        ClusterSizes critical = percolation.critical();
        OutbreakDetail outbreak = percolation.outbreak();
        List<String> findings = new ArrayList<>();
        percolation
                .threshold()
                .ifPresent(threshold -> findings.add("The percolation threshold is Θ = " + withError(threshold)
                        + " per second (one standard error"
                        + (traits ? ", the draw of the persons' traits included" : "") + "; judged by clusters of "
                        + threshold.probeSize() + ")." + context()));
        findings.add("At Θ = " + Words.rounded(critical.theta(), 4) + ", " + Words.percent(critical.shareIn(0))
                + " of the seeds infect nobody, and " + Words.percent(critical.giantShare()) + " reach "
                + Words.count(maxSize, "person") + "."
                + (Double.isNaN(critical.tau())
                        ? ""
                        : " Cluster sizes fall with τ = " + tau(critical) + "; at a threshold, theory gives 2.5."));
        findings.addAll(giants());
        findings.add("The outbreak shown in full is run " + outbreak.run() + " at Θ = "
                + Words.rounded(critical.theta(), 4) + ", with "
                + Words.count(outbreak.nodes().size(), "case") + (outbreak.isGiant() ? " when it was stopped." : "."));
        return findings;
    }

    public List<String> summary() {
        ClusterSizes critical = percolation.critical();
        String outcome = Words.percent(critical.shareIn(0)) + " of single cases infect nobody,"
                + " and " + Words.percent(critical.giantShare()) + " start an outbreak"
                + " of " + Words.count(maxSize, "person") + " or more.";
        return percolation
                .threshold()
                .map(threshold -> List.of(
                        "Outbreaks from a single case can become large once the"
                                + " disease passes on more easily than Θ"
                                + " = " + withError(threshold) + " per second.",
                        "Near that point, " + outcome))
                .orElse(List.of(
                        "If the disease passes on at Θ = " + Words.rounded(critical.theta(), 4) + " per second, "
                                + outcome,
                        "That is a model's result for these visits, not a forecast."));
    }

    public static String withError(Threshold threshold) {
        return Words.rounded(threshold.theta(), 4) + " ± " + Words.rounded(threshold.error(), 2);
    }

    public List<String> giants() {
        return percolation.sweep().stream().anyMatch(sizes -> sizes.giantShare() > 0)
                ? List.of("mean_size leaves out the giant runs, which are stopped at " + Words.count(maxSize, "person")
                        + ", so it can fall while outbreaks grow. Read it with giant_share.")
                : List.of();
    }

    /** Says so if the clusters by which the threshold was judged live on one context. Homes only ever relay them. */
    public String context() {
        Threshold threshold = percolation.threshold().orElseThrow();
        ClusterSizes critical = percolation.critical();
        ToLongFunction<ActivityClass> infections = activity -> critical.infections(-1, activity)
                + IntStream.range(0, critical.bins())
                        .filter(bin -> 1L << bin >= threshold.probeSize() / 4)
                        .mapToLong(bin -> critical.infections(bin, activity))
                        .sum();
        List<ActivityClass> away = Arrays.stream(ActivityClass.values())
                .filter(activity -> activity != ActivityClass.HOME)
                .toList();
        ActivityClass most = Collections.max(away, Comparator.comparingLong(infections));
        double share = (double) infections.applyAsLong(most)
                / (double) away.stream().mapToLong(infections).sum();
        return share >= MOST
                ? " It is mainly the threshold of one context, '" + most + "', where large clusters have "
                        + Words.percent(share)
                        + " of their infections away from home. Spread through the other contexts may take a higher Θ."
                : "";
    }

    /** At a given Θ, another draw of the traits moves τ by several times its error. At the threshold, that cancels. */
    private String tau(ClusterSizes sizes) {
        return traits && percolation.threshold().isEmpty()
                ? Words.rounded(sizes.tau())
                        + " for this seed's draw of the persons' traits, which tau_error does not cover"
                : Words.withError(sizes.tau(), sizes.tauError());
    }
}

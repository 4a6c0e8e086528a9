package org.mobigraph.epi.compartments.internal.country;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.spec.ModelFile;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.Regions;

/**
 * Stands in for a table of ages, where a run needs ages and the regions have them. Otherwise they would only slow it.
 */
record StoredAges(List<AgeCount> counts, String reason) {
    static Optional<StoredAges> of(Regions regions, ModelFile model, SimulationOptions options) {
        if (!options.ages().isEmpty() || regions.ages().isEmpty()) {
            return Optional.empty();
        }
        if (options.contacts().stream().anyMatch(matrix -> matrix.rows().size() > 1)) {
            return Optional.of(new StoredAges(regions.ages(), "the contacts go"));
        }
        if (model.course().hasSharesByAge()) {
            return Optional.of(new StoredAges(regions.ages(), "the model's shares go"));
        }
        return Optional.of(model.vaccinatedAges())
                .filter(tiers -> !tiers.isEmpty())
                .map(tiers -> new StoredAges(inTiers(regions.ages(), tiers), "the order of vaccination goes"));
    }

    /** Single years of age are joined as far as the order of vaccination allows. */
    private static List<AgeCount> inTiers(List<AgeCount> counts, List<AgeBand> tiers) {
        NavigableSet<Integer> starts = new TreeSet<>(List.of(0, AgeBand.OPEN + 1));
        tiers.forEach(tier -> Collections.addAll(starts, tier.first(), tier.last() + 1));
        List<AgeCount> joined = counts.stream()
                .map(count -> new AgeCount(
                        count.region(),
                        new AgeBand(
                                requireNonNull(starts.floor(count.ages().first())),
                                requireNonNull(starts.higher(count.ages().last())) - 1),
                        count.people()))
                .toList();
        // A stored band that spans two tiers is left for the model file to refuse.
        return joined.stream()
                        .allMatch(count ->
                                starts.subSet(count.ages().first(), count.ages().last() + 1)
                                                .size()
                                        == 1)
                ? joined
                : counts;
    }

    String inWords() {
        return "The people by age are those of the data set, as " + reason + " by age.";
    }
}

package org.mobigraph.epi.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.travel.internal.TravelTables;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.text.Words;

/** Trips, relocations and an endemic disease among a data set's regions. */
public final class RegionTravel implements Result {
    /** Five years between relocations, and two months between trips. */
    private static final double USUAL_TRANSPORT = 1 / 5.0 + 6;

    private static final double USUAL_INDEX = 30;
    private static final int MOST_REGIONS = 500;

    private final Regions regions;
    private final TravelRates rates;
    private final TravelRates relocations;
    private final boolean ownSource;
    private final List<String> caveats;
    private final TravelOptions options;
    private final double[] people;
    private final List<TravelOutcome> outcomes;

    private RegionTravel(
            FlowSeries series,
            TravelRates rates,
            FlowSeries moves,
            TravelRates relocations,
            TravelOptions options,
            Workers workers) {
        this.rates = rates;
        this.relocations = relocations;
        ownSource = !moves.equals(series);
        this.options = options;
        regions = series.regions();
        if (regions.size() > MOST_REGIONS) {
            throw new BadInputException("This model has a state for every pair of regions, and takes at most "
                    + MOST_REGIONS + " of them, not " + regions.size() + ". Choose some with ‹flows›.");
        }
        double[] census = Arrays.stream(regions.populations()).asDoubleStream().toArray();
        people = census;
        Checks.positive("The total population", Arrays.stream(census).sum());
        if (!moves.regions().ids().equals(regions.ids())) {
            Set<String> unshared = new TreeSet<>(regions.ids());
            moves.regions().ids().stream().filter(id -> !unshared.remove(id)).forEach(unshared::add);
            throw new BadInputException(
                    "The trips and the relocations must have the same regions, and only one of them has "
                            + Words.some(unshared) + ".");
        }
        // Each setting keeps several matrices over the pairs of regions.
        Memory.require(
                5.0
                        * Double.BYTES
                        * census.length
                        * census.length
                        * options.settings(USUAL_INDEX).size(),
                "This sweep");
        double[][] preference = rates.preference(series, census);
        double[][] moving = relocations.preference(moves, census);
        caveats = Stream.concat(rates.warnings(series).stream(), relocations.warnings(moves).stream())
                .distinct()
                .toList();
        outcomes = workers.map(
                "Solving",
                options.settings(USUAL_INDEX),
                setting -> TravelOutcome.of(
                        setting,
                        options.model(census, preference, moving, USUAL_TRANSPORT, setting, false),
                        options,
                        Progress.SILENT));
    }

    public static RegionTravel of(FlowSeries series, TravelRates rates, TravelOptions options, Workers workers) {
        return of(series, rates, series, rates, options, workers);
    }

    /** With preferences of their own for relocations, from a series with the same regions, such as one of migration. */
    public static RegionTravel of(
            FlowSeries series,
            TravelRates rates,
            FlowSeries moves,
            TravelRates relocations,
            TravelOptions options,
            Workers workers) {
        return new RegionTravel(series, rates, moves, relocations, options, workers);
    }

    public Regions regions() {
        return regions;
    }

    public List<TravelOutcome> outcomes() {
        return outcomes;
    }

    @Override
    public List<Table> tables() {
        return List.of(TravelTables.OF_REGIONS.table(
                new TravelTables.OfRegions(this, rates.rules().whatIfText())));
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>(rates.rules().describeWhatIfs(String.valueOf(rates.week()), null));
        for (TravelOutcome outcome : outcomes) {
            Occupancy state = outcome.equations();
            findings.add("With V = " + Words.exact(outcome.setting().vacationIndex()) + " and stays of "
                    + Words.exact(outcome.setting().tripDays()) + " days, "
                    + Words.count(
                            Math.round(IntStream.range(0, people.length)
                                    .mapToDouble(state::infectedPresent)
                                    .sum()),
                            "person is",
                            "people are")
                    + " infected at any time. "
                    + IntStream.range(0, people.length)
                            .filter(region -> state.infectedPresent(region) >= 1)
                            .count() + " regions have a case on average, where "
                    + Arrays.stream(people)
                            .filter(size -> outcome.model().disease().r0(size) > 1)
                            .count() + " would keep the disease without travel.");
        }
        findings.add(
                relocations.equals(rates) && !ownSource
                        ? "Rates follow " + rates.inWords() + "."
                        : "Trips follow " + rates.inWords() + ", and relocations " + relocations.inWords()
                                + (ownSource ? " in their own data set." : "."));
        return findings;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(caveats.stream(), TravelOutcome.extinctions(outcomes, options).stream())
                .toList();
    }
}

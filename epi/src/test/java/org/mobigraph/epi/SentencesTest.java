package org.mobigraph.epi;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.Scenario;
import org.mobigraph.epi.restrictions.RestrictionOptions;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Sentences;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Visits;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

/** The findings of SIR runs, restrictions and percolation, on synthetic data. */
class SentencesTest {
    private static final Workers WORKERS = Workers.of(2);
    private static final double[][] NORMAL = {{900, 100, 0}, {80, 300, 20}, {30, 0, 50}};
    private static final double[][] UNEVEN = {{500, 0, 10}, {10, 280, 0}, {0, 9, 60}};
    private static final WeekId FIRST = WeekId.parse("2020-W10");
    private static final SirNetworks ALONE = new SirNetworks(FIRST, null, null, 1, NetworkOptions.DEFAULTS);
    private static final SirNetworks AGAINST =
            new SirNetworks(WeekId.parse("2020-W11"), null, FIRST, 1, NetworkOptions.DEFAULTS);
    private static final SirDisease SOLVED = SirDisease.DEFAULTS.withDeterministic(true);

    private static Result sir(SirNetworks networks, SirDisease disease, int runs) {
        return Sir.of(
                Networks.daily(
                        Networks.regions(3),
                        Networks.week(NORMAL, trips -> trips),
                        Networks.week(UNEVEN, trips -> trips)),
                new SirOptions(networks, List.of(), disease, "r100", Runs.of(1, runs), false),
                WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofSir() {
        return new Sentences()
                .on("solved", sir(ALONE, SOLVED, 1))
                .on("single", sir(ALONE, SirDisease.DEFAULTS, 1))
                .on("weak", sir(ALONE, SirDisease.DEFAULTS.withR0(List.of(0.5)).withInfected(2), 20))
                .on("seeds", sir(AGAINST, SirDisease.DEFAULTS.withInfected(1), 40))
                .on("lockdown", sir(AGAINST, SOLVED, 1))
                .on("dated", sir(new SirNetworks(null, FIRST.monday(), FIRST, 1, NetworkOptions.DEFAULTS), SOLVED, 1))
                .check("""
                        solved    weak      In this epidemic, 94.1 % of the people are ever infected
                        weak      solved    dies out before it reaches 1 % of the people
                        weak      seeds     dies out below 1 % in every run
                        single    solved    This is a single run
                        seeds     lockdown  % of the runs die out below 1 %; in the others 94.1 %
                        seeds     weak      less those that die out
                        seeds     lockdown  'none'…which may be chance
                        seeds     lockdown  the rest may be chance
                        lockdown  solved    With normal travel, 94.1 %
                        lockdown  solved    79.0 % are ever infected: 15.0 points below the baseline's 94.1 %
                        lockdown  solved    'none'…as many as the baseline's
                        lockdown  solved    With the change in volume alone ('distancing-rescaled'), 71.9 %
                        lockdown  solved    An epidemic needs R0 above 1.12
                        lockdown  solved    an R0 of 3 becomes 2.16 or 1.64
                        dated     lockdown  changes by week, from 1 in 2020-W10 to 1.12 in 2020-W11
                        dated     lockdown  Day 0 is 2020-03-02.
                        """);
    }

    @TestFactory
    Stream<DynamicTest> ofRestrictions() {
        String links = "a a 9000; a b 900; b a 400; b b 9000; b c 30; c b 20; c c 9000; d d 50";
        FlowSeries towns = Networks.series(Networks.regions("a 0 100000; b 1 200000; c 2 300000; d 6 9000"), links);
        RestrictionOptions usual = RestrictionOptions.DEFAULTS
                .withOrigin("a")
                .withBudgets(List.of(0.1))
                .withRuns(Runs.of(1, 20));
        return new Sentences()
                .on("usual", Restrictions.of(towns, usual, WORKERS))
                .on("sealed", Restrictions.of(towns, usual.withMaxCut(1).withProtect(List.of("c")), WORKERS))
                .on(
                        "anywhere",
                        Restrictions.of(
                                towns, usual.withOrigin(null).withOrigins(3).withRuns(Runs.of(1, 1)), WORKERS))
                .on("seeds", Restrictions.of(towns, usual.withDisease(SirDisease.DEFAULTS.withInfected(1)), WORKERS))
                .on(
                        "unplaced",
                        Restrictions.of(
                                Networks.series(
                                        Regions.of(Stream.of("a", "b", "c", "d")
                                                .map(id -> new Region(id, id, null, 100_000L, null))
                                                .toList()),
                                        links),
                                usual,
                                WORKERS))
                .check("""
                        usual     sealed    Delay is not prevention: 92.7 %
                        sealed    usual     Delay is not prevention, unless
                        sealed    usual     keeps the epidemic from 1 region altogether
                        sealed    usual     reaches people in c on day
                        sealed    usual     regions that were never reached, 1 a run
                        sealed    usual     is no real span of time
                        usual     anywhere  The best rule gives…a cordon around a
                        usual     sealed    never reaches them even without a plan: d.
                        anywhere  usual     from a sample of
                        anywhere  usual     In 1 drawn run from origins anywhere
                        anywhere  usual     its delay there flatters it
                        seeds     usual     of 20 drawn runs, the epidemic dies out early…In the other
                        unplaced  usual     need the length of every link
                        """);
    }

    private static Result percolate(int sigma, Double... thetas) {
        VisitGraph room = Visits.builder(IntStream.range(0, 3000)
                        .mapToObj(person -> "p" + person + " room work 3600 7200")
                        .collect(Collectors.joining(";")))
                .build(1);
        return Percolation.of(
                room,
                new PercolationOptions(
                        List.of(thetas),
                        PercolationOptions.Contact.EVERYBODY,
                        PercolationOptions.Disease.FIXED,
                        Scenario.of(Map.of("sigma", sigma)),
                        300,
                        Runs.of(1, 2000)),
                WORKERS);
    }

    /** One case infects one other at Θ = 1 / (2,999 · 4 days · 3,600 s · 1.47) = 1.575e-8. */
    @TestFactory
    Stream<DynamicTest> ofPercolation() {
        return new Sentences()
                .on("search", percolate(0))
                .on("below", percolate(0, 4e-9))
                .on("traits", percolate(1, 1.5e-8))
                .check("""
                        search    below     can become large once the disease passes on more easily than Θ = 1.6
                        search    below     mainly the threshold of one context, 'work'
                        search    below     at a threshold, theory gives 2.5
                        search    below     mean_size leaves out the giant runs
                        below     search    If the disease passes on at Θ = 4e-9…0.0 % start an outbreak
                        traits    search    which tau_error does not cover
                        """);
    }
}

package org.mobigraph.analytics;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.analytics.flows.Constraint;
import org.mobigraph.analytics.flows.FlowFitOptions;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.analytics.flows.FlowModel;
import org.mobigraph.analytics.ranks.RankOptions;
import org.mobigraph.analytics.ranks.Ranks;
import org.mobigraph.analytics.trips.TripFitOptions;
import org.mobigraph.analytics.trips.TripFits;
import org.mobigraph.analytics.trips.TripLaw;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.Sentences;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.Workers;

/** The findings on synthetic weeks: 12 regions in a row, in three blocks of four. */
class SentencesTest {
    private static final Workers WORKERS = Workers.of(2);
    private static final Regions ROW = Networks.regions(12);
    private static final NetworkOptions RULES = NetworkOptions.DEFAULTS;
    private static final NetworkOptions WHAT_IF = RULES.withWhatIfs(WhatIf.of(null, List.of(), 250.0, List.of()));
    private static final double[][] NORMAL = Noise.blocks(12, 4, 400, 80);
    private static final double[][] HALF = Noise.blocks(12, 4, 200, 40);
    private static final double[][] LOCAL = Noise.blocks(12, 4, 300, 15);
    private static final FlowSeries VOLUME = Noise.poisson(ROW, 1, NORMAL, HALF);
    private static final FlowSeries STRUCTURE = Noise.poisson(ROW, 1, NORMAL, LOCAL);
    private static final FlowSeries EXACT = Networks.daily(ROW, exact(NORMAL), exact(LOCAL));
    private static final FlowSeries EXACT_VOLUME = Networks.daily(ROW, exact(NORMAL), exact(HALF));
    private static final FlowSeries MONDAYS = Networks.daily(ROW, new double[][][] {NORMAL}, new double[][][] {LOCAL});
    private static final FlowSeries HOME =
            Noise.poisson(ROW, 1, NORMAL, matrix((from, to) -> from == to ? 3000 : LOCAL[from][to]));
    private static final double[][] GRAVITY = matrix((from, to) -> from == to ? 0 : 900 / Math.pow(from - to, 2));

    /** Travel falls evenly, and the source leaves out counts under 10. */
    private static final FlowSeries FLOOR = floored(Noise.blocks(12, 4, 400, 16), Noise.blocks(12, 4, 200, 8));

    private static double[][] matrix(ToDoubleBiFunction<Integer, Integer> trips) {
        return IntStream.range(0, 12)
                .mapToObj(from -> IntStream.range(0, 12)
                        .mapToDouble(to -> trips.applyAsDouble(from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][][] exact(double[][] trips) {
        return Networks.week(trips, count -> count);
    }

    private static FlowSeries floored(double[][]... weeks) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
        return Networks.daily(
                ROW,
                Stream.of(weeks)
                        .map(means -> Networks.week(means, mean -> {
                            int count =
                                    mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
                            return count < 10 ? 0 : count;
                        }))
                        .toArray(double[][][][]::new));
    }

    private static Result compare(FlowSeries series, NetworkOptions rules) {
        return Comparison.of(
                series,
                new CompareOptions(Noise.FIRST, rules.whatIfs().isEmpty() ? Noise.SECOND : Noise.FIRST, rules),
                WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofAComparison() {
        return new Sentences()
                .on("volume", compare(VOLUME, RULES))
                .on("structure", compare(STRUCTURE, RULES))
                .on("exact", compare(EXACT, RULES))
                .on("even", compare(EXACT_VOLUME, RULES))
                .on("mondays", compare(MONDAYS, RULES))
                .on("floor", compare(FLOOR, RULES.withThreshold(0)))
                .on("home", compare(HOME, RULES))
                .on("what-if", compare(VOLUME, WHAT_IF))
                .on("imagined", compare(MONDAYS, WHAT_IF))
                .on(
                        "cut",
                        compare(Noise.poisson(ROW, 1, NORMAL, Noise.blocks(12, 4, 200, 36)), RULES.withThreshold(38.5)))
                .on("empty", compare(VOLUME, RULES.withThreshold(1000)))
                .on("emptied", compare(VOLUME, RULES.withThreshold(300)))
                .on(
                        "apart",
                        compare(Networks.daily(ROW, new double[][][] {NORMAL}, new double[][][] {null, HALF}), RULES))
                .check("""
                        even      structure W11, trips between regions fell by 50.0 %.
                        exact     even      all trips fell by 41.1 %, and those between regions fell by 44.6 %.
                        even      volume    just as the number of trips would have it
                        even      structure and volume alone explains that
                        volume    structure Noise from day to day can explain the difference.
                        volume    structure efficiency shows no change beyond volume
                        structure volume    so the pattern of travel changed
                        structure volume    the structure changed
                        structure home      volume alone explains about 92 % of the change
                        structure volume    Mean path length…a ratio of 2.76 (95 % interval 2.54 to 2.99).
                        volume    structure Clustering…which noise can explain
                        even      structure 66.7 % of their trips in common, and 100.0 % once
                        exact     structure as every day is alike in these data
                        exact     structure If the counts are exact, the structure changed.
                        mondays   structure cannot tell whether the difference is more than chance
                        mondays   structure it takes three shared weekdays and these weeks have 1
                        mondays   structure built from the 1 weekday that they share: Monday
                        apart     mondays   share no weekday
                        floor     structure need not mean…as the source leaves out small counts
                        floor     structure It is beyond noise, but the source's floor alone would give
                        floor     structure in the published counts…need not be a change
                        floor     volume    No daily count is below 10…That alone gives ratios of
                        home      structure includes those within regions, which moved the other way
                        home      structure But volume here counts self-flows
                        home      structure move in opposite directions
                        what-if   structure With…250 km
                        imagined  structure The what-if alone makes that difference.
                        emptied   structure 100.0 % of the far pairs have no path
                        emptied   structure Not all pairs of regions are connected
                        structure emptied   Over the far half of the distances
                        cut       structure as weak links are left out
                        cut       structure mostly the threshold's doing
                        cut       structure counting the links below the threshold too
                        empty     emptied   has no link between regions, so there is no structure
                        emptied   volume    No link between regions reaches the threshold in 2020-W11
                        emptied   volume    With no link left in one of the two
                        emptied   volume    The core…has 4 regions before
                        """);
    }

    private static Result weeks(FlowSeries series, WeekId reference, boolean intervals) {
        return Weeks.of(
                series,
                new WeeksOptions(RULES, reference, intervals ? List.of(1.0, 20.0) : List.of(), intervals),
                WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofAllWeeks() {
        return new Sentences()
                .on("one", weeks(Noise.poisson(ROW, 1, NORMAL), null, false))
                .on("plain", weeks(VOLUME, null, false))
                .on("quick", weeks(VOLUME, Noise.FIRST, false))
                .on("rise", weeks(VOLUME, Noise.SECOND, true))
                .on("judged", weeks(Noise.poisson(ROW, 1, NORMAL, HALF, LOCAL), Noise.FIRST, true))
                .on("floor", weeks(FLOOR, Noise.FIRST, false))
                .on("home", weeks(HOME, Noise.FIRST, false))
                .on("short", weeks(Networks.daily(ROW, new double[][][] {NORMAL}, exact(HALF)), Noise.FIRST, false))
                .check("""
                        one       plain     The network has 132 links among 12 regions.
                        plain     quick     Give ‹reference›
                        quick     rise      Against 2020-W10, the network is least connected in 2020-W11.
                        rise      quick     No week is less connected than 2020-W11 itself
                        judged    quick     By threshold…at 1, …at 20.
                        judged    quick     In 1 of the 2 other weeks
                        floor     quick     The table 'ratios' says what that alone does.
                        home      quick     move in opposite directions from 2020-W10 to 2020-W11
                        short     quick     2020-W10 lacks weekdays that count in 2020-W11
                        short     quick     Fewer than seven days
                        """);
    }

    private static Result change(FlowSeries series, ChangeOptions.Breakdown by, double splitKm) {
        return MobilityChange.of(
                series,
                new ChangeOptions(
                        DateRange.parse("2020-W10"),
                        SelfFlows.INCLUDE,
                        Set.of(),
                        by,
                        List.of(200.0),
                        splitKm,
                        List.of()),
                WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofTheChangeByDay() {
        Regions grouped = Networks.regions("a 0 9 x; b 1 9");
        return new Sentences()
                .on("even", change(EXACT_VOLUME, null, 200))
                .on("mondays", change(MONDAYS, null, 200))
                .on("home", change(HOME, ChangeOptions.Breakdown.GROUP, 5000))
                .on(
                        "still",
                        change(Noise.poisson(grouped, 1, Noise.blocks(2, 1, 90, 9)), ChangeOptions.Breakdown.GROUP, 50))
                .check("""
                        even      still     trips fell by 50.0 % in the seven-day mean
                        still     even      stayed the same throughout
                        home      still     Trips between regions changed most…fell by 44
                        even      still     trips of up to 200 km fell by 50.0 %
                        home      even      At the two extremes
                        mondays   even      there is no seven-day mean
                        mondays   even      The baseline has no Tuesday
                        home      even      only one side of 5000 km
                        home      still     The regions have no groups
                        still     home      These regions are in no group: b.
                        home      even      move in opposite directions around
                        """);
    }

    private static Result communities(FlowSeries series, NetworkOptions rules) {
        return Communities.of(
                series, CommunityOptions.DEFAULTS.withReference(Noise.FIRST).withNetwork(rules), WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofCommunities() {
        double[][] halves = Noise.blocks(12, 6, 400, 10);
        double[][] thirds = Noise.blocks(12, 3, 400, 10);
        double[][] flat = matrix((from, to) -> 50);
        double[][] ring = matrix((from, to) -> (from + 1) % 12 == to ? 50 : 0);
        Regions grouped = Networks.regions(IntStream.range(0, 12)
                .mapToObj(at -> "r" + (100 + at) + " " + at + " 9 g" + at / 4)
                .collect(Collectors.joining(";")));
        return new Sentences()
                .on("volume", communities(VOLUME, RULES))
                .on("structure", communities(STRUCTURE, RULES))
                .on("exact", communities(EXACT, RULES))
                .on("even", communities(EXACT_VOLUME, RULES))
                .on("mondays", communities(MONDAYS, RULES))
                .on("floor", communities(FLOOR, RULES.withThreshold(0)))
                .on("empty", communities(VOLUME, RULES.withThreshold(1000)))
                .on("what-if", communities(Noise.poisson(ROW, 1, NORMAL), WHAT_IF))
                .on("redrawn", communities(Noise.poisson(ROW, 1, halves, thirds), RULES))
                .on("drawn", communities(Networks.daily(ROW, exact(halves), exact(thirds)), RULES))
                .on(
                        "once",
                        communities(Networks.daily(ROW, new double[][][] {halves}, new double[][][] {thirds}), RULES))
                .on(
                        "flat",
                        Communities.of(
                                Noise.poisson(ROW, 1, flat, flat), CommunityOptions.DEFAULTS.withRestarts(1), WORKERS))
                .on(
                        "ring",
                        Communities.of(
                                Networks.daily(ROW, exact(ring), exact(halves)), CommunityOptions.DEFAULTS, WORKERS))
                .on("groups", Communities.of(Noise.poisson(grouped, 1, LOCAL), CommunityOptions.DEFAULTS, WORKERS))
                .check("""
                        volume    empty     the regions form 3 communities, within which 65.2 %
                        empty     volume    each is a community of its own
                        empty     volume    (12 of them lone regions)
                        empty     volume    One of the two has no division to compare.
                        flat      volume    that is a weak division
                        volume    structure by no more than noise from day to day can explain
                        structure volume    more sharply divided…beyond the noise from day to day
                        exact     structure every day is alike
                        even      structure They are as sharply divided as
                        mondays   structure too few days to tell whether the regions
                        floor     structure leaves out small counts, which alone could do that
                        floor     structure the source's floor on daily counts alone would give
                        what-if   structure which is the what-if's doing
                        redrawn   structure they form 4 communities, where…would give 2.
                        redrawn   structure borders are redrawn…beyond the noise
                        drawn     redrawn   borders are redrawn…if the counts are exact
                        once      redrawn   borders differ…too few days
                        flat      ring      Every week has the same number
                        ring      flat      Over the weeks there are from
                        ring      volume    The restarts disagree on the borders in 2020-W10
                        flat      ring      With one restart
                        groups    volume    agree with the regions' own groups to 1.00
                        """);
    }

    private static Result rank(FlowSeries series, NetworkOptions rules) {
        return Ranks.of(series, RankOptions.DEFAULTS.withReference(Noise.FIRST).withNetwork(rules), WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofRanks() {
        double[][] drawn = matrix((from, to) -> HALF[from][to] * (to == 11 ? 3 : 1));
        return new Sentences()
                .on("volume", rank(VOLUME, RULES))
                .on("even", rank(EXACT_VOLUME, RULES))
                .on("floor", rank(FLOOR, RULES.withThreshold(0)))
                .on("mover", rank(Noise.poisson(ROW, 1, NORMAL, drawn), RULES))
                .on("mondays", rank(Networks.daily(ROW, new double[][][] {NORMAL}, new double[][][] {drawn}), RULES))
                .on("what-if", rank(Noise.poisson(ROW, 1, NORMAL), WHAT_IF))
                .on("flat", Ranks.of(Networks.series("a b 9; b a 9"), RankOptions.DEFAULTS, WORKERS))
                .check("""
                        even      mover     r100, r101 and r102 lead
                        flat      volume    By PageRank, all regions are equal.
                        even      volume    no region changed its place
                        volume    mover     changed places, but none by more than
                        floor     volume    the number of trips, the source's floor and noise
                        floor     volume    That alone can move regions with weak links.
                        mover     volume    changed places beyond…r111 from 12 to 1
                        mondays   mover     too few days to tell that from chance
                        what-if   mover     Under the what-if,
                        """);
    }

    private static Result fit(FlowSeries series, FlowModel... models) {
        return FlowFits.of(
                series,
                FlowFitOptions.DEFAULTS.withModels(List.of(models)).withConstraints(List.of(Constraint.DOUBLY)),
                WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofFlowModels() {
        FlowModel power = FlowModel.GRAVITY_POWER;
        double[][] steeper = matrix((from, to) -> from == to ? 0 : 900 / Math.pow(Math.abs(from - to), 3));
        return new Sentences()
                .on("steady", fit(Noise.poisson(ROW, 1, GRAVITY, GRAVITY), power))
                .on("steeper", fit(Noise.poisson(ROW, 1, GRAVITY, steeper), power))
                .on("floor", fit(floored(GRAVITY, matrix((from, to) -> GRAVITY[from][to] / 3)), power))
                .on("both", fit(floored(GRAVITY, steeper), power))
                .on("flat", fit(Noise.poisson(ROW, 1, matrix((from, to) -> 50)), power))
                .on("rising", fit(Noise.poisson(ROW, 1, matrix((from, to) -> 50 * Math.abs(from - to))), power))
                .on(
                        "halving",
                        fit(
                                Networks.daily(
                                        ROW, exact(matrix((from, to) -> 900 * Math.pow(2, -Math.abs(from - to))))),
                                power,
                                FlowModel.GRAVITY_EXPONENTIAL))
                .on(
                        "gaps",
                        fit(
                                Noise.poisson(
                                        ROW,
                                        1,
                                        matrix((from, to) -> from == 5 || to == 5 ? 0 : GRAVITY[from][to]),
                                        matrix((from, to) -> from == to ? 9 : 0)),
                                power))
                .on(
                        "options",
                        FlowFits.of(
                                VOLUME,
                                FlowFitOptions.DEFAULTS.withNonZero(true).withNetwork(RULES.withThreshold(9)),
                                WORKERS))
                .check("""
                        steady    flat      twice the distance means 75.0 % fewer trips
                        halving   steady    trips halve with every 111 km
                        flat      steady    no clear change with distance
                        rising    flat      Travel rises with distance
                        floor     steeper   No other week's decay differs
                        steeper   floor     The decay is steepest in 2020-W11, at 2.99
                        floor     steady    with those filled in, the decay is 2,
                        both      steeper   leaves out small counts, which alone would give 2.0
                        halving   steady    The nearest of 2 models is 'gravity-exponential'
                        floor     halving   furthest below r100 to r111 (0 trips a day
                        gaps      steady    and so no fit, in 2020-W11
                        gaps      steady    No trips to or from other regions in 2020-W10: r105.
                        options   steady    A parameter is missing
                        options   steady    Only the pairs with trips were fitted
                        options   steady    ‹threshold› changes nothing here
                        """);
    }

    private static Result laws(int trips, DoubleUnaryOperator km, TripLaw... laws) {
        double[] lengths = IntStream.range(0, trips)
                .mapToDouble(at -> km.applyAsDouble((at + 0.5) / trips))
                .toArray();
        return TripFits.of(
                TripLengths.of(lengths),
                List.of(),
                new TripFitOptions(20.0, 400.0, 900.0, List.of(laws), 0, 0, 1),
                WORKERS);
    }

    @TestFactory
    Stream<DynamicTest> ofLawsOfTripLength() {
        DoubleUnaryOperator exponential = share -> 20 - 80 * Math.log(share);
        return new Sentences()
                .on("clear", laws(2000, exponential, TripLaw.EXPONENTIAL, TripLaw.POWER_LAW))
                .on("tied", laws(2000, exponential, TripLaw.EXPONENTIAL, TripLaw.GAMMA))
                .on("humps", laws(2000, share -> share < 0.5 ? 50 + 10 * share : 390 + 40 * share, TripLaw.EXPONENTIAL))
                .on(
                        "tail",
                        laws(
                                2000,
                                share -> share < 0.06 ? 300 + 9000 * share : 20 + 30 * (1 - share),
                                TripLaw.EXPONENTIAL,
                                TripLaw.POWER_LAW,
                                TripLaw.LOG_NORMAL,
                                TripLaw.GAMMA))
                .check("""
                        clear     tied      'exponential' is nearest to both the common trips and the rare
                        clear     tied      The best law by both sMAPE and AIC is 'exponential' (scale_km 80
                        tied      clear     though 1 other fits the common trips as well
                        tied      clear     cannot tell 'exponential' from 'gamma'
                        tied      clear     The two judges disagree.
                        humps     clear     The law is 'exponential'
                        humps     clear     none follows the data closely
                        tail      clear     No fitted curve follows the data closely
                        """);
    }
}

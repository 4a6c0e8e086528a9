package org.mobigraph.epi.restrictions.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.restrictions.RestrictionOptions;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

class RestrictionsTest {
    private static final FlowSeries TOWNS = Networks.series(
            Networks.regions("a 0 100000 x; b 1 200000 x; c 2 300000 y; d 6 900000 y; island 9 5000 z"),
            "a a 9000; a b 900; b a 400; b b 9000; b c 300; c b 200; c c 9000; c d 60; d c 30; d d 9000; a d 6; d a"
                    + " 4; island island 50");
    private static final RestrictionOptions FROM_A = RestrictionOptions.DEFAULTS
            .withOrigin("a")
            .withBudgets(List.of(0.0, 0.02, 0.3))
            .withRuns(Runs.of(1, 2));

    private static Restrictions plan(RestrictionOptions options) {
        return Restrictions.of(TOWNS, options, Workers.of(2));
    }

    private static List<Integer> rows(Table table, String strategy) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> strategy.equals(table.cell(row, "strategy")))
                .boxed()
                .toList();
    }

    @Test
    void theOptimisedPlanIsWithinItsLimitsAndNeverWorse() {
        for (RestrictionOptions options : List.of(
                FROM_A,
                FROM_A.withOrigin(null).withOrigins(4),
                FROM_A.withProtect(List.of("c")).withMaxCut(0.5))) {
            Restrictions result = plan(options);
            Table table = result.table("restrict");
            for (int row = 0; row < table.rowCount(); row++) {
                int optimised = rows(table, "optimised").get(options.budgets().indexOf(table.numbers("budget")[row]));
                assertThat(table.numbers("delay_days")[optimised])
                        .isGreaterThanOrEqualTo(table.numbers("delay_days")[row]);
                assertThat(table.numbers("share_cut")[row]).isLessThanOrEqualTo(table.numbers("budget")[row] + 1e-12);
            }
            assertThat(Arrays.stream(result.table("links").numbers("factor"))
                            .min()
                            .orElseThrow())
                    .isGreaterThanOrEqualTo(1 - options.maxCut() - 1e-12);
            assertThat(table.numbers("delay_days")[0]).isZero();
        }
    }

    @Test
    void aPlanGivenToSirGivesItsScoreThoughALinkFallsBelowTheThreshold() {
        Restrictions result = plan(FROM_A);
        NetworkOptions rules = NetworkOptions.DEFAULTS.withWhatIfs(List.of(result.plan(0.02)));
        FlowNetwork cut = TOWNS.network(WeekId.STATIC, rules);
        assertThat(cut.trips(0, 3)).isCloseTo(0.6, within(1e-9));
        assertThat(cut.trips(3, 0)).isZero();
        assertThat(cut.totalFlow())
                .isCloseTo(TOWNS.network(WeekId.STATIC, NetworkOptions.DEFAULTS).totalFlow(), within(1e-9));
        Sir sir = Sir.of(
                TOWNS,
                new SirOptions(
                        new SirNetworks(null, null, null, 1, rules),
                        List.of(SirScenario.NONE),
                        SirDisease.DEFAULTS.withDeterministic(true),
                        "a",
                        Runs.of(1, 1),
                        false),
                Workers.of(1));
        double day = IntStream.range(0, 4)
                        .mapToDouble(region ->
                                sir.ensembles().get(0).arrivals().get(region).meanDay()
                                        * TOWNS.regions().populations()[region])
                        .sum()
                / 1_500_000;
        assertThat(result.table("restrict")
                        .numbers("arrival_day")[
                        rows(result.table("restrict"), "optimised").get(1)])
                .isCloseTo(day, within(1e-9));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("never reaches them even without a plan: island"));
    }

    @Test
    void theSearchsGainsAreTheDerivativesOfItsScoreWhichIsNearTheFullModels() {
        Threat threat = new Threat(TOWNS, FROM_A);
        SirRun normal = Score.solve(threat, threat.commuters, 0);
        PlanSearch search = new PlanSearch(threat, List.of(normal));
        double[] plan = threat.alike(link -> true, 0.3);
        PlanSearch.Point point = search.at(plan);
        threat.links().forEach(link -> {
            double[] more = plan.clone();
            more[link] += 1e-6;
            assertThat(point.gains()[link] * threat.costs[link])
                    .isCloseTo((search.arrivalDay(more) - point.arrivalDay()) / 1e-6, within(1e-4));
        });
        assertThat(search.arrivalDay(new double[plan.length]))
                .isCloseTo(Score.of(threat, normal, normal).arrivalDay(), within(0.8));
    }

    @Test
    void aRegionThatIsKeptOutCountsWithDay1000() {
        Restrictions result =
                plan(FROM_A.withMaxCut(1).withBudgets(List.of(0.1)).withProtect(List.of("d")));
        assertThat(result.table("restrict").numbers("arrival_day")[2]).isEqualTo(1000);
        assertThat(result.summary().get(0)).contains("keeps the epidemic from 1 region altogether");
    }

    @Test
    void whatCannotBePlannedIsNamed() {
        assertThatThrownBy(() -> plan(FROM_A.withMaxCut(0.2))).hasMessageContaining("cannot be spent");
        assertThatThrownBy(() -> FROM_A.withBudgets(List.of(5.0))).hasMessageContaining("‹budget›");
        assertThatThrownBy(() -> plan(FROM_A.withOrigin("island"))).hasMessageContaining("nothing to delay");
    }
}

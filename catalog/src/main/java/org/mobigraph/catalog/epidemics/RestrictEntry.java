package org.mobigraph.catalog.epidemics;

import java.util.List;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.restrictions.RestrictionOptions;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.restrictions.internal.RestrictionTables;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Result;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Restrictions}. */
public final class RestrictEntry implements Analysis {
    private static final String ANY = "any";
    private static final RestrictionOptions USUAL = RestrictionOptions.DEFAULTS;
    private static final Option<String> ORIGIN = Option.of(
                    "origin", "REGION|any", String.class, "Where it starts; with 'any', wherever people live.")
            .required();
    private static final Option<List<Double>> BUDGET = Option.of(
                    "budget", "B", Double.class, "The shares of the trips between regions that may be cut.")
            .several(Option.Arity.COMMAS)
            .within(Range.between(0, 1))
            .orElse(USUAL.budgets());
    private static final Option<Double> MAX_CUT = Option.of(
                    "max-cut", "C", Double.class, "The most that is cut of any link.")
            .within(Range.between(0, 1))
            .orElse(USUAL.maxCut());
    private static final Option<List<String>> PROTECT = Option.of(
                    "protect", "REGION|GROUP", String.class, "Count the arrival there alone.")
            .several(Option.Arity.REPEATED)
            .without("everywhere");
    private static final Option<Double> R0 = Option.of("r0", "R", Double.class, "The basic reproduction number.")
            .within(Range.between(0.01, 100))
            .orElse(USUAL.disease().r0().get(0));
    private static final Option<Integer> ORIGINS = Option.of(
                    "origins", "N", Integer.class, "The size of the sample that stands for 'any'.")
            .within(Range.between(1, 1000))
            .orElse(USUAL.origins())
            .in(Group.MORE);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                SirEntry.WEEK,
                ORIGIN,
                BUDGET,
                MAX_CUT,
                PROTECT,
                R0,
                SirEntry.MU,
                SirEntry.INFECTED,
                ORIGINS,
                Common.RUNS
                        .describedAs("The drawn runs in which each optimised plan is checked.")
                        .orElse(USUAL.runs().count())
                        .in(Group.MORE),
                Common.SEED);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(RestrictionTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "restrict italy --week 2020-W09 --origin Lodi --budget 0.05,0.2 --out plan",
                "restrict italy --week 2020-W09 --origin any --protect Sicilia");
    }

    @Override
    public Result run(Call call) {
        SirDisease usual = USUAL.disease();
        RestrictionOptions options = USUAL.withNetwork(
                        NetworkRules.options(call, call.get(Common.DATASET), List.of(NetworkRules.SELF_FLOWS)))
                .withBudgets(call.get(BUDGET))
                .withMaxCut(call.get(MAX_CUT))
                .withProtect(call.get(PROTECT))
                .withOrigins(call.get(ORIGINS))
                .withOrigin(call.get(ORIGIN).equals(ANY) ? null : call.get(ORIGIN))
                .withDisease(new SirDisease(
                        List.of(call.get(R0)),
                        call.get(SirEntry.MU),
                        usual.dt(),
                        call.get(SirEntry.INFECTED),
                        usual.maxDays(),
                        true))
                .withRuns(Runs.of(
                        call.get(Common.SEED),
                        call.find(Common.RUNS).orElse(USUAL.runs().count())));
        FlowSeries series = NetworkRules.series(call);
        call.ignoreIf(
                true, "commuting always has trips within a region, and no plan cuts them", NetworkRules.SELF_FLOWS);
        call.ignoreIf(options.origin() != null, "the origin is given", ORIGINS);
        RestrictionOptions inWeek = options.withWeek(NetworkRules.week(call, SirEntry.WEEK, series));
        Workers workers = call.workers();
        return call.host().withRunner(workers, runner -> Restrictions.of(series, inWeek, workers, runner));
    }
}

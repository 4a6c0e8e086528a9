package org.mobigraph.catalog.epidemics;

import java.time.LocalDate;
import java.util.List;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.epi.sir.internal.summary.SirTables;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Sir}. */
public final class SirEntry implements Analysis {
    private static final SirDisease USUAL = SirDisease.DEFAULTS;
    static final Option<String> WEEK = Option.of(
            "week", "WEEK", String.class, "The week whose commuting applies. Not needed if there is only one.");
    private static final Option<String> REFERENCE = Option.of(
            "reference", "WEEK", String.class, "A normal week, against which the fall in mobility is measured.");
    private static final Option<String> ORIGIN =
            Option.of("origin", "REGION", String.class, "Where it starts.").without("a random region in each run");
    private static final Option<List<Double>> R0 = Option.of(
                    "r0", "R", Double.class, "The basic reproduction number; several make a sweep.")
            .several(Option.Arity.COMMAS)
            .within(Range.POSITIVE)
            .orElse(USUAL.r0());
    private static final Option<Boolean> DETERMINISTIC =
            Option.flag("deterministic", "Solve the mean-field equations rather than draw.");
    private static final Option<List<String>> SCENARIO = Option.of(
                    "scenario",
                    "NAME",
                    String.class,
                    "baseline (normal travel), none (only commuting changes), distancing (contacts fall with"
                            + " trips), isolation (people stay out of reach); the last three also with"
                            + " -rescaled, for the change in volume alone; or all.")
            .several(Option.Arity.COMMAS)
            .without("all with a reference, else none")
            .in(Group.MORE);
    private static final Option<LocalDate> START = Option.of(
                    "start",
                    "DATE",
                    LocalDate.class,
                    "Run through time instead: from this date, each week applies in turn.")
            .in(Group.MORE);
    static final Option<Double> MU = Option.of("mu", "RATE", Double.class, "The recovery rate, per day.")
            .within(Range.POSITIVE)
            .orElse(USUAL.mu())
            .in(Group.MORE);
    private static final Option<Double> DT = Option.of("dt", "DAYS", Double.class, "The time step.")
            .within(Range.POSITIVE)
            .orElse(USUAL.dt())
            .in(Group.MORE);
    static final Option<Integer> INFECTED = Option.of(
                    "infected", "N", Integer.class, "The number infected at the start.")
            .within(Range.POSITIVE)
            .orElse(USUAL.infected())
            .in(Group.MORE);
    private static final Option<Double> KAPPA_EXPONENT = Option.of(
                    "kappa-exponent", "E", Double.class, "The power of the fall in mobility that acts.")
            .within(Range.POSITIVE)
            .orElse(SirNetworks.DEFAULTS.kappaExponent())
            .in(Group.MORE);
    private static final Option<Integer> MAX_DAYS = Option.of(
                    "max-days", "N", Integer.class, "Stop a run that has not ended by then.")
            .within(Range.POSITIVE)
            .orElse(USUAL.maxDays())
            .in(Group.MORE);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                WEEK,
                REFERENCE,
                ORIGIN,
                R0,
                Common.RUNS
                        .describedAs("The runs of each scenario and R0.")
                        .without(SirOptions.DEFAULT_RUNS + ", or 1 if deterministic"),
                DETERMINISTIC,
                SCENARIO,
                START,
                MU,
                DT,
                INFECTED,
                KAPPA_EXPONENT,
                MAX_DAYS,
                Common.RUN,
                Common.SEED,
                NetworkRules.THRESHOLD,
                NetworkRules.SELF_FLOWS.describedAs(
                        "Whether trips within a region count in the fall of mobility. Commuting always has them."));
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(SirTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sir germany --origin Berlin",
                "sir us --week 2020-W15 --reference 2020-W10 --r0 1.5,2,3 --runs 10 --out epidemic");
    }

    @Override
    public Result run(Call call) {
        SirDisease disease = new SirDisease(
                call.get(R0),
                call.get(MU),
                call.get(DT),
                call.get(INFECTED),
                call.get(MAX_DAYS),
                call.get(DETERMINISTIC));
        NetworkOptions network = NetworkRules.options(call);
        FlowSeries series = NetworkRules.series(call);
        SirOptions options = new SirOptions(
                new SirNetworks(
                        NetworkRules.week(call, WEEK, series),
                        call.orNull(START),
                        NetworkRules.week(call, REFERENCE, series),
                        call.get(KAPPA_EXPONENT),
                        network),
                SirScenario.parse(call.get(SCENARIO)),
                disease,
                call.orNull(ORIGIN),
                Common.runs(call, disease.deterministic() ? 1 : SirOptions.DEFAULT_RUNS),
                call.allTables() || SirOptions.needsDetails(call.table()));
        NetworkRules.ignoreSelfFlowsWithout(call, options.networks().reference());
        call.ignoreIf(call.find(REFERENCE).isEmpty(), "it counts only against a ‹reference›", KAPPA_EXPONENT);
        call.ignoreIf(
                disease.deterministic() && options.origin() != null, "nothing is drawn", Common.RUNS, Common.SEED);
        Workers workers = call.workers();
        return call.host().withRunner(workers, runner -> Sir.of(series, options, workers, runner));
    }
}

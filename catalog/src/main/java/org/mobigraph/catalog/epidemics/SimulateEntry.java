package org.mobigraph.catalog.epidemics;

import java.util.List;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.summary.CurveTables;
import org.mobigraph.epi.compartments.internal.summary.OutcomeTables;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Result;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Simulation}. */
public final class SimulateEntry implements Analysis {

    private static final Option<Double> R0 = Option.of("r0", "R", Double.class, "The basic reproduction number.")
            .within(Range.between(0, 100))
            .without("the model's, else 3");
    private static final Option<Integer> DAYS = Option.of("days", "N", Integer.class, "How long to run.")
            .within(Range.between(1, 36_500))
            .without("the model's, else 365");
    private static final Option<Boolean> DETERMINISTIC =
            Option.flag("deterministic", "Solve the equations rather than draw.");
    private static final Option<Double> INFECTED = Option.of(
                    "infected", "N", Double.class, "The number infected in the origin at the start.")
            .within(Range.POSITIVE)
            .without("the model's, else 100")
            .in(Group.MORE);
    private static final Option<Double> KAPPA_EXPONENT = Option.of(
                    "kappa-exponent", "E", Double.class, "The power of the fall in mobility that acts.")
            .within(Range.NOT_NEGATIVE)
            .without("the model's, else 1")
            .in(Group.MORE);
    private static final Option<Boolean> BEST_FIT = Option.flag(
                    "best-fit", "For a model from 'calibrate': use its estimates, not a draw for each run.")
            .in(Group.MORE);
    private static final Option<List<String>> CAPACITY = Option.of(
                    "capacity", "STATE=N", String.class, "How many people a state has room for, as in H=20000.")
            .in(Group.MORE)
            .several(Option.Arity.REPEATED);
    private static final Option<Double> DT = Option.of("dt", "DAYS", Double.class, "The time step of a stochastic run.")
            .within(Range.between(0.001, 1))
            .orElse(SimulationOptions.DEFAULTS.dt())
            .in(Group.MORE);
    private static final Option<Integer> EVERY = Option.of(
                    "every", "DAYS", Integer.class, "The days between the rows of the tables by region.")
            .within(Range.POSITIVE)
            .without("1, or 7 if that gives over 400,000 rows")
            .in(Group.OUTPUT);
    private static final Option<Boolean> HUB_REGIONS = Option.flag(
                    "hub-regions", "Put every region into the table 'hubverse'.")
            .in(Group.OUTPUT);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                ModelRules.ALL,
                ModelRules.MODEL,
                SirEntry.WEEK,
                ModelRules.ORIGIN.without("the model's, else the largest region"),
                R0,
                DAYS,
                DETERMINISTIC,
                ModelRules.START.in(Group.MORE),
                ModelRules.REFERENCE.in(Group.MORE),
                KAPPA_EXPONENT,
                INFECTED,
                CAPACITY,
                BEST_FIT,
                Common.RUNS
                        .describedAs("The runs of each scenario.")
                        .without("100, or 1 if nothing is drawn")
                        .in(Group.MORE),
                Common.RUN,
                DT,
                EVERY,
                HUB_REGIONS,
                Common.SEED);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(OutcomeTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "simulate italy --model seirh --week 2020-W09 --origin Lodi --r0 2.5 --capacity H=50000 --out epidemic",
                "simulate italy --model mine.json --start 2020-02-24 --reference 2020-W09 --ages ages.csv"
                        + " --contacts contacts.csv");
    }

    @Override
    public Result run(Call call) {
        CompartmentModel read = ModelRules.model(call);
        CompartmentModel model = call.get(BEST_FIT) ? read.withoutDraws() : read;
        call.ignoreIf(!read.hasDraws(), "the model holds no draws from a fit", BEST_FIT);
        call.ignoreIf(call.get(DETERMINISTIC), "the equations choose their own steps", DT);

        FlowSeries series = NetworkRules.series(call);
        SimulationOptions own = ModelRules.options(call, model, series);
        if (call.find(INFECTED).isPresent() && !own.seeds().isEmpty()) {
            throw new BadInputException("‹infected› is the number in ‹origin›, but here the seeds come from a table.");
        }
        if (call.find(KAPPA_EXPONENT).isPresent() && own.reference() == null) {
            throw new BadInputException(
                    "‹kappaExponent› acts on the fall in mobility against a normal week. Give one with ‹reference›.");
        }
        SimulationOptions options = call.find(SirEntry.WEEK)
                .map(week -> own.withWeek(series.findWeek(week)).withStart(call.orNull(ModelRules.START)))
                .orElse(own)
                .withR0(call.orNull(R0))
                .withDays(call.find(DAYS).orElse(own.days()))
                .withInfected(call.find(INFECTED).orElse(own.infected()))
                .withKappaExponent(call.find(KAPPA_EXPONENT).orElse(own.kappaExponent()))
                .withCapacities(Common.numbersByName(call, CAPACITY, own.capacities()))
                .withDeterministic(call.get(DETERMINISTIC))
                .withDt(call.get(DT))
                .withRuns(Common.runs(call, SirOptions.DEFAULT_RUNS))
                .withDetails(call.allTables() || CurveTables.DETAILED.contains(call.table()))
                .withEvery(call.orNull(EVERY))
                .withHubRegions(call.get(HUB_REGIONS));
        Workers workers = call.workers();
        Result result =
                call.host().withRunner(workers, runner -> Simulation.of(series, model, options, workers, runner));
        call.ignoreIf(
                result instanceof Simulation simulation && !simulation.isDrawn(),
                "nothing is drawn",
                Common.RUNS,
                Common.SEED);
        return result;
    }
}

package org.mobigraph.catalog.travel;

import java.util.ArrayList;
import java.util.List;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.Flows;
import org.mobigraph.catalog.networks.Merging;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.epi.travel.CityAndVillage;
import org.mobigraph.epi.travel.RegionTravel;
import org.mobigraph.epi.travel.TravelOptions;
import org.mobigraph.epi.travel.TravelRates;
import org.mobigraph.epi.travel.internal.TravelTables;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link CityAndVillage}, or with a data set {@link RegionTravel}. */
public final class TravelEntry implements Analysis {
    private static final TravelOptions USUAL = TravelOptions.DEFAULTS;
    private static final Option<String> DATASET = Option.of(
                    "dataset", "NAME", String.class, "A data set with populations.")
            .without("a city and a village");
    private static final Option<List<Double>> INDICES = Option.of(
                    "vacation-index", "V", Double.class, "Trips per relocation.")
            .several(Option.Arity.COMMAS)
            .within(Range.NOT_NEGATIVE)
            .without("a sweep, or 30 with a data set");
    private static final Option<List<Double>> DAYS = Option.of("trip-days", "D", Double.class, "The mean stay.")
            .several(Option.Arity.COMMAS)
            .within(Range.POSITIVE)
            .without("5");
    private static final Option<Double> TRANSPORT = Option.of("transport", "RATE", Double.class, "Departures a year.")
            .within(Range.NOT_NEGATIVE)
            .without("5 for a villager, or with a data set 6.2 on average");
    private static final Option<String> WEEK = Option.of(
            "week", "WEEK", String.class, "Take the rates from this week's flows, not from the gravity rule.");
    private static final Option<Double> GAMMA = Option.of(
                    "gamma", "G", Double.class, "The power of distance in the gravity rule.")
            .within(Range.NOT_NEGATIVE)
            .orElse(TravelRates.GRAVITY.gamma())
            .in(Group.MORE);
    private static final Option<String> RELOCATIONS = Option.of(
                    "relocations",
                    "NAME",
                    String.class,
                    "A data set of moves among the same regions, such as migration, for where people relocate.")
            .in(Group.MORE);
    private static final Option<String> RELOCATION_WEEK = Option.of(
                    "relocation-week", "WEEK", String.class, "The week whose flows say where people relocate.")
            .in(Group.MORE);
    private static final Option<Double> RELOCATION_GAMMA = Option.of(
                    "relocation-gamma", "G", Double.class, "Or a gravity rule of their own for relocations.")
            .within(Range.NOT_NEGATIVE)
            .without("as for trips")
            .in(Group.MORE);
    private static final Option<Boolean> RELOCATE_AWAY =
            Option.flag("relocate-away", "People relocate while on a trip too.").in(Group.MORE);
    private static final Option<Double> RETURN_CHANCE = Option.of(
                    "return-chance", "R", Double.class, "The chance of going home from a stop, rather than on.")
            .within(Range.between(0.01, 1))
            .orElse(USUAL.returnChance())
            .in(Group.MORE);
    private static final Option<Double> R0 = Option.of(
                    "r0", "R", Double.class, "The R0 of the largest location on its own.")
            .within(Range.NOT_NEGATIVE)
            .orElse(USUAL.r0())
            .without("8.3, as in the paper's city")
            .in(Group.MORE);
    private static final Option<Double> RECOVERY = Option.of("recovery", "RATE", Double.class, "Recoveries, per year.")
            .within(Range.POSITIVE)
            .orElse(USUAL.recovery())
            .in(Group.MORE);
    private static final Option<Double> BIRTHS = Option.of(
                    "births", "RATE", Double.class, "Births and deaths, per year.")
            .within(Range.POSITIVE)
            .orElse(USUAL.births())
            .in(Group.MORE);
    private static final Option<Integer> AGENTS = Option.of(
                    "agents",
                    "N",
                    Integer.class,
                    "Also run the stochastic process with N agents, from the equilibrium.")
            .within(Range.NOT_NEGATIVE)
            .orElse(0)
            .in(Group.MORE);
    private static final Option<Double> YEARS = Option.of(
                    "years", "Y", Double.class, "How long the agents are followed.")
            .within(Range.POSITIVE)
            .orElse(USUAL.years())
            .in(Group.MORE);

    @Override
    public List<Option<?>> arguments() {
        return List.of(DATASET);
    }

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                INDICES,
                DAYS,
                TRANSPORT,
                WEEK,
                GAMMA,
                RELOCATIONS,
                RELOCATION_WEEK,
                RELOCATION_GAMMA,
                RELOCATE_AWAY,
                RETURN_CHANCE,
                R0,
                RECOVERY,
                BIRTHS,
                AGENTS,
                YEARS,
                Common.SEED);
    }

    @Override
    public List<TableSchema> tables() {
        List<TableSchema> tables = new ArrayList<>(TableForm.schemas(TravelTables.OF_TWO));
        tables.set(0, tables.get(0).or(TravelTables.OF_REGIONS.schema()));
        return tables;
    }

    @Override
    public List<String> examples() {
        return List.of(
                "travel --vacation-index 1,10,100 --out village", "travel italy --week 2020-W09 --relocation-gamma 1");
    }

    @Override
    public Result run(Call call) {
        TravelOptions options = new TravelOptions(
                call.get(INDICES),
                call.get(DAYS),
                call.orNull(TRANSPORT),
                call.get(RETURN_CHANCE),
                call.get(R0),
                call.get(RECOVERY),
                call.get(BIRTHS),
                call.get(AGENTS),
                call.get(YEARS),
                call.get(Common.SEED),
                call.get(RELOCATE_AWAY));
        NetworkOptions network = NetworkRules.options(
                call,
                call.orNull(DATASET),
                call.isGiven(WEEK)
                        ? List.of()
                        : List.of(NetworkRules.THRESHOLD, NetworkRules.SELF_FLOWS, NetworkRules.HOLIDAYS));
        boolean movesByFlows =
                call.find(RELOCATIONS).isPresent() || call.find(RELOCATION_WEEK).isPresent();
        call.ignoreIf(options.agents() == 0, "no ‹agents› are followed", YEARS, Common.SEED);
        if (call.find(DATASET).isEmpty()) {
            NetworkRules.ignoreAll(call, "no data set is named");
            call.ignoreIf(true, "no data set is named", GAMMA);
            call.ignoreIf(true, "with two locations the next stop is always home", RETURN_CHANCE);
            if (call.find(WEEK).isPresent()
                    || !network.whatIfs().isEmpty()
                    || movesByFlows
                    || call.find(Merging.MERGE).isPresent()
                    || call.find(RELOCATION_GAMMA).isPresent()) {
                throw new BadInputException(
                        "‹week›, ‹merge›, what-ifs and the preferences of relocations need a data set. Name one.");
            }
            return CityAndVillage.of(options, call.workers());
        }
        if (movesByFlows && call.find(RELOCATION_GAMMA).isPresent()) {
            throw new BadInputException("Relocations follow either flows or ‹relocationGamma›, not both.");
        }
        call.ignoreIf(call.isGiven(WEEK), "the rates come from the flows of ‹week›", GAMMA);
        call.ignoreIf(
                !call.isGiven(WEEK), "without ‹week› the rates come from the gravity rule", NetworkRules.THRESHOLD);
        call.ignoreIf(
                !call.isGiven(WEEK) && !movesByFlows,
                "without ‹week› the rates come from the gravity rule",
                NetworkRules.HOLIDAYS,
                NetworkRules.FLOWS);
        call.ignoreIf(true, "only trips between regions are travel", NetworkRules.SELF_FLOWS);
        FlowSeries series = NetworkRules.series(call);
        TravelRates trips = new TravelRates(NetworkRules.week(call, WEEK, series), network, call.get(GAMMA));
        FlowSeries moves = call.find(RELOCATIONS)
                .map(name -> Flows.of(call, name, null).series())
                .orElse(series);
        // Moves are far fewer than trips, so the threshold for trips would leave none.
        TravelRates relocations = movesByFlows
                ? new TravelRates(
                        movesWeek(call, moves), movesRules(call).observed().withThreshold(0), 0)
                : call.find(RELOCATION_GAMMA)
                        .map(gamma -> new TravelRates(null, network.observed(), gamma))
                        .orElse(trips);
        return RegionTravel.of(series, trips, moves, relocations, options, call.workers());
    }

    /** A data set of relocations has settings of its own. */
    private static NetworkOptions movesRules(Call call) {
        String dataset = call.find(RELOCATIONS).orElse(call.get(DATASET));
        boolean asTrips = call.isGiven(WEEK) && dataset.equals(call.get(DATASET));
        return NetworkRules.options(call, dataset, asTrips ? List.of() : List.of(NetworkRules.THRESHOLD));
    }

    private static WeekId movesWeek(Call call, FlowSeries moves) {
        if (call.find(RELOCATION_WEEK).isEmpty() && moves.weeks().size() > 1) {
            throw new BadInputException(
                    "The data set of relocations has several weeks. Choose one with ‹relocationWeek›.");
        }
        return call.find(RELOCATION_WEEK).map(moves::findWeek).orElseGet(moves::onlyWeek);
    }
}

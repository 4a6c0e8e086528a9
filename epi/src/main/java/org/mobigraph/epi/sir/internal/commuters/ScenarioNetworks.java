package org.mobigraph.epi.sir.internal.commuters;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mobigraph.analytics.Sides;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.analytics.internal.caveats.Caveats;
import org.mobigraph.analytics.internal.structure.Evidence;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.internal.WeekPair;
import org.mobigraph.model.internal.text.Words;

/** Turns a data set's weeks into the commuters of each scenario, and notes what the user should know of that. */
public final class ScenarioNetworks {
    private static final double HIDDEN_FALL = 0.8;

    private final FlowSeries series;
    private final SirNetworks options;
    private final int[] population;
    private final SortedMap<Integer, WeekId> timetable = new TreeMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> withoutReferenceFlow = new TreeSet<>();
    private final Set<String> withoutFlow = new TreeSet<>();

    public ScenarioNetworks(FlowSeries series, SirNetworks options) {
        this.series = series;
        this.options = options;
        population = series.regions().populations();
        if (options.start() == null) {
            timetable.put(
                    0,
                    options.week() == null
                            ? series.onlyWeek()
                            : series.week(options.week()).id());
        } else {
            fillTimetable(options.start());
        }
        warnings.addAll(Caveats.ofWeeks(series, timetable.values(), options.rules()));
        if (options.reference() != null && !timetable.containsValue(options.reference())) {
            warnings.addAll(Caveats.ofWeeks(
                    series, List.of(options.reference()), options.rules().observed()));
        }
    }

    private void fillTimetable(LocalDate start) {
        for (Week week : series.weeks()) {
            boolean hasDays = !week.daysWithout(options.rules().holidays()).isEmpty();
            if (hasDays && week.id().compareTo(WeekId.of(start)) >= 0) {
                timetable.put(
                        (int) Math.max(
                                0, ChronoUnit.DAYS.between(start, week.id().monday())),
                        week.id());
            }
        }
        if (!timetable.containsKey(0)) {
            throw new BadInputException("‹start› " + start + " is in no week of the data. The weeks are: "
                    + Words.all(series.weeks().stream().map(Week::id).toList()) + ".");
        }
        if (timetable.lastKey() > 7 * (timetable.size() - 1)) {
            warnings.add("Some weeks after the start have no data; the week before each stays in force.");
        }
    }

    public int[] population() {
        return population;
    }

    /** The weeks that apply, by the day on which each starts to. */
    public SortedMap<Integer, WeekId> timetable() {
        return timetable;
    }

    /** The mean of a regional value over all people. */
    public double perPerson(IntToDoubleFunction value) {
        return IntStream.range(0, population.length)
                        .mapToDouble(region -> population[region] * value.applyAsDouble(region))
                        .sum()
                / Arrays.stream(population).asDoubleStream().sum();
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!withoutReferenceFlow.isEmpty()) {
            all.add("κ is taken as 1 where the reference week has no flow: " + Words.some(withoutReferenceFlow) + ".");
        }
        if (!withoutFlow.isEmpty()) {
            all.add("No trip is left in " + Words.some(withoutFlow) + ", so κ is 0 and nobody is infected there"
                    + " meanwhile, not even at home. That understates the epidemic there.");
        }
        return all;
    }

    public Commuters commuters(SirScenario scenario) {
        double[] ones = Vectors.ones(population.length);
        List<Commuters.Week> weeks = new ArrayList<>();
        timetable.forEach((day, week) -> {
            if (scenario != SirScenario.BASELINE || day == 0) {
                double[] kappa =
                        scenario.observed() == SirScenario.DISTANCING || scenario.observed() == SirScenario.ISOLATION
                                ? Arrays.stream(kappa(scenario, week))
                                        .map(value -> Math.pow(value, options.kappaExponent()))
                                        .toArray()
                                : ones;
                FlowNetwork network = network(scenario, week);
                boolean counts =
                        holdsCommuterCounts(scenario == SirScenario.BASELINE ? reference(week) : week, network);
                if (!counts
                        && options.reference() == null
                        && options.rules().whatIfs().stream().anyMatch(WhatIf.Scale.class::isInstance)) {
                    warnings.add("Without ‹reference›, ‹scale› changes only which links reach the threshold: people"
                            + " commute by shares, in which a common factor cancels.");
                }
                weeks.add(new Commuters.Week(
                        day,
                        counts ? network.withoutSelfFlows() : network,
                        counts,
                        scenario.observed() == SirScenario.DISTANCING ? kappa : ones,
                        scenario.observed() == SirScenario.ISOLATION
                                ? Arrays.stream(kappa)
                                        .map(value -> Math.min(value, 1))
                                        .toArray()
                                : ones));
            }
        });
        return Commuters.of(population, weeks, options.start() != null);
    }

    /** The network of a scenario's first day, with its self-flows. */
    public FlowNetwork firstNetwork(SirScenario scenario) {
        return network(scenario, requireNonNull(timetable.get(0)));
    }

    private WeekId reference(WeekId week) {
        return Objects.requireNonNullElse(options.reference(), week);
    }

    /** Who commutes where. Shares always use self-flows. */
    private FlowNetwork network(SirScenario scenario, WeekId week) {
        NetworkOptions all = options.rules().withSelfFlows(SelfFlows.INCLUDE);
        if (scenario == SirScenario.BASELINE) {
            return series.network(reference(week), all.observed());
        }
        if (!scenario.isRescaled()) {
            return series.network(week, all);
        }
        FlowNetwork rescaled = series.rescaled(reference(week), week, options.rules());
        return options.rules().selfFlows() == SelfFlows.INCLUDE
                ? rescaled
                : rescaled.withSelfFlowsOf(series.network(week, all));
    }

    /** Each region's traffic over the reference's, on the weekdays that the two share, and to no power. */
    public double[] kappa(SirScenario scenario, WeekId week) {
        Sides<FlowNetwork> networks = Evidence.networks(
                WeekPair.of(series, reference(week), week, options.rules()).onSharedWeekdays());
        FlowNetwork now = scenario.isRescaled() ? networks.rescaled() : networks.after();
        FlowNetwork normal = networks.before();
        double between = now.flowBetweenRegions() / normal.flowBetweenRegions();
        boolean selfFlowsRose =
                now.totalFlow() - now.flowBetweenRegions() > normal.totalFlow() - normal.flowBetweenRegions();
        if (options.rules().selfFlows() == SelfFlows.INCLUDE && selfFlowsRose && between < HIDDEN_FALL) {
            warnings.add("κ is near 1 only because self-flows rose, while flow between regions fell. They may"
                    + " count people who stayed at home; if so, use ‹selfFlows exclude›.");
        }
        double[] before = normal.traffic();
        double[] kappa = now.traffic();
        for (int region = 0; region < kappa.length; region++) {
            kappa[region] = before[region] == 0 ? 1 : kappa[region] / before[region];
            if (before[region] == 0) {
                withoutReferenceFlow.add(series.regions().get(region).name());
            }
        }
        IntStream.range(0, kappa.length)
                .filter(region -> kappa[region] == 0 && population[region] > 0)
                .forEach(region -> withoutFlow.add(series.regions().get(region).name()));
        if (!options.rules().whatIfs().isEmpty()) {
            warnings.add("With ‹reference›, a what-if that cuts trips also lowers transmission inside the regions.");
        }
        return kappa;
    }

    private boolean holdsCommuterCounts(WeekId week, FlowNetwork network) {
        if (!series.countsCommuters(week)) {
            return false;
        }
        warnings.add("The data have no self-flows, so flows are taken as numbers of commuters, and everyone else"
                + " stays home.");
        List<String> crowded = IntStream.range(0, population.length)
                .filter(region -> network.outflow(region) - network.trips(region, region) > population[region])
                .mapToObj(region -> series.regions().get(region).name())
                .toList();
        if (!crowded.isEmpty()) {
            warnings.add("More commuters than inhabitants, so they were scaled down, in: " + Words.some(crowded) + ".");
        }
        return true;
    }
}

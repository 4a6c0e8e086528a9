package org.mobigraph.epi.compartments.internal.country;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.dynamics.Disease;
import org.mobigraph.epi.compartments.internal.spec.Course;
import org.mobigraph.epi.compartments.internal.spec.Intervention;
import org.mobigraph.epi.compartments.internal.spec.ModelFile;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.epi.compartments.internal.spec.Season;
import org.mobigraph.epi.compartments.internal.spec.Surroundings;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.commuters.ScenarioNetworks;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/**
 * A model made ready to run on a data set: the country, each scenario's measures, and what the user should know of
 * both.
 */
public final class Setup {
    private static final double USUAL_R0 = 3;

    private final Regions regions;
    private final ModelFile model;
    private final SimulationOptions options;
    private final ScenarioNetworks networks;
    private final @Nullable LocalDate dayZero;
    private final Country country;
    private final Season season;
    private final List<String> assumptions;
    private final double[] startingShares;
    private final Map<String, List<Intervention>> scenarios;
    private final Set<String> warnings = new LinkedHashSet<>();

    public Setup(FlowSeries series, ModelFile model, SimulationOptions options) {
        this(series, model, options, SirScenario.NONE);
    }

    /** With the commuting and the κ of a scenario's networks. */
    public Setup(FlowSeries series, ModelFile model, SimulationOptions options, SirScenario mobility) {
        regions = series.regions();
        this.model = model;
        this.options = options;
        networks = new ScenarioNetworks(
                series,
                new SirNetworks(
                        options.week(),
                        series.isStatic() ? null : options.start(),
                        options.reference(),
                        1,
                        options.network()));
        WeekId first = requireNonNull(networks.timetable().get(0));
        dayZero = options.start() != null ? options.start() : first.isStatic() ? null : first.monday();
        NavigableMap<Integer, double[]> kappa = new TreeMap<>();
        if (options.reference() != null && mobility != SirScenario.BASELINE) {
            networks.timetable().forEach((day, week) -> kappa.put(day, networks.kappa(mobility, week)));
        }
        Commuters commuters = networks.commuters(mobility);
        Optional<StoredAges> stored = StoredAges.of(regions, model, options);
        assumptions = stored.map(StoredAges::inWords).stream().toList();
        Ages ages = new AgeGrouping(
                        regions, stored.map(StoredAges::counts).orElse(options.ages()), options.contacts(), warnings)
                .ages();
        country = new Country(commuters, kappa, ages, seeds(regions, options));
        scenarios =
                model.scenarios(new Surroundings(links(regions, commuters), dayZero, ages.bands(), ages.settings()));
        warnings.addAll(networks.warnings());
        season = model.season(dayZero);
        startingShares = new Disease(course(), country, 1, Quantity::median).startingShares();
        requireRoomForSeeds();
    }

    private static FlowNetwork links(Regions regions, Commuters commuters) {
        WeekFlowsBuilder links = new WeekFlowsBuilder(Week.STATIC);
        IntStream.range(0, commuters.work().length)
                .forEach(at -> links.add(commuters.home()[at], commuters.work()[at], 0, 1));
        return FlowSeries.of(regions, List.of(links.build()))
                .network(WeekId.STATIC, NetworkOptions.DEFAULTS.withThreshold(0));
    }

    private static double[] seeds(Regions regions, SimulationOptions options) {
        if (options.origin() != null && !options.seeds().isEmpty()) {
            throw new BadInputException("Give ‹origin› for one region, or ‹seeds› for a table, but not both.");
        }
        int[] population = regions.populations();
        double[] seeds = new double[population.length];
        new TreeMap<>(options.seeds()).forEach((region, count) -> seeds[regions.find(region)] += count);
        if (options.seeds().isEmpty()) {
            seeds[
                            options.origin() != null
                                    ? regions.find(options.origin())
                                    : IntStream.range(0, seeds.length)
                                            .boxed()
                                            .max(Comparator.comparingInt(region -> population[region]))
                                            .orElseThrow()] =
                    options.infected();
        }
        for (int region = 0; region < seeds.length; region++) {
            if (seeds[region] > population[region]) {
                throw new BadInputException(Words.rounded(seeds[region]) + " infected are more than the "
                        + Words.count(population[region], "inhabitant") + " of "
                        + regions.get(region).name() + ".");
            }
        }
        return seeds;
    }

    public List<String> assumptions() {
        return assumptions;
    }

    public Regions regions() {
        return regions;
    }

    public ModelFile model() {
        return model;
    }

    public Course course() {
        return model.course();
    }

    public SimulationOptions options() {
        return options;
    }

    public ScenarioNetworks networks() {
        return networks;
    }

    public Country country() {
        return country;
    }

    public Map<String, List<Intervention>> scenarios() {
        return scenarios;
    }

    public Quantity r0() {
        return options.r0() != null
                ? Quantity.fixed("r0", options.r0())
                : model.r0().orElse(Quantity.fixed("r0", USUAL_R0));
    }

    public Season season() {
        return season;
    }

    public Quantity kappaExponent() {
        return Quantity.fixed("kappa_exponent", options.kappaExponent());
    }

    /** The number of the first infected, in all regions together. */
    public Quantity infected() {
        return Quantity.fixed("infected", Vectors.sum(country.seeds()));
    }

    /** The numbers of the model file, R0 aside, that a scenario with these measures has. */
    public Stream<Quantity> quantitiesOfModel(List<Intervention> measures) {
        return Stream.of(
                        course().quantities(),
                        Stream.of(season.amplitude()),
                        measures.stream().flatMap(Intervention::quantities))
                .flatMap(some -> some);
    }

    /** All of that scenario's parameters. */
    public List<Quantity> quantities(List<Intervention> measures) {
        return Stream.concat(Stream.of(r0(), kappaExponent(), infected()), quantitiesOfModel(measures))
                .toList();
    }

    /** Those that differ from run to run. */
    public List<Quantity> uncertain(List<Intervention> measures) {
        return quantities(measures).stream().filter(model.draws()::varies).toList();
    }

    /** The people of a region who can be among the first infected. */
    public double inFirstState(int region) {
        return country.population()[region]
                * IntStream.range(0, startingShares.length)
                        .mapToDouble(age -> startingShares[age] * country.ages().shares()[age][region])
                        .sum();
    }

    private void requireRoomForSeeds() {
        for (int region = 0; region < regions.size() && !course().initial().isEmpty(); region++) {
            if (country.seeds()[region] > inFirstState(region)) {
                throw new BadInputException("The model's 'initial' leaves " + Words.rounded(inFirstState(region))
                        + " people of " + regions.get(region).name() + " in '"
                        + course().names().get(0) + "', who are too few for the first infected.");
            }
        }
    }

    /** Null if the network has no dates. */
    public @Nullable LocalDate date(int day) {
        return dayZero == null ? null : dayZero.plusDays(day);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}

package org.mobigraph.epi.compartments;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.internal.spec.ModelFile;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Checks;

/** How {@link Simulation} runs a model. Start from {@link #DEFAULTS}; each {@code with} gives a copy. */
public final class SimulationOptions {
    public static final SimulationOptions DEFAULTS = new SimulationOptions();

    private NetworkOptions network = NetworkOptions.DEFAULTS;
    private @Nullable WeekId week;
    private @Nullable LocalDate start;
    private @Nullable WeekId reference;
    private double kappaExponent = 1;
    private @Nullable Double r0;
    private int days = 365;
    private @Nullable String origin;
    private double infected = 100;
    private Map<String, Double> seeds = Map.of();
    private List<AgeCount> ages = List.of();
    private List<ContactMatrix> contacts = List.of();
    private Map<String, Double> capacities = Map.of();
    private boolean deterministic;
    private double dt = 0.1;
    private @Nullable Runs runs;
    private boolean details;
    private @Nullable Integer every;
    private boolean hubRegions;

    private SimulationOptions() {}

    private SimulationOptions with(Consumer<SimulationOptions> change) {
        SimulationOptions copy = new SimulationOptions();
        copy.network = network;
        copy.week = week;
        copy.start = start;
        copy.reference = reference;
        copy.kappaExponent = kappaExponent;
        copy.r0 = r0;
        copy.days = days;
        copy.origin = origin;
        copy.infected = infected;
        copy.seeds = seeds;
        copy.ages = ages;
        copy.contacts = contacts;
        copy.capacities = capacities;
        copy.deterministic = deterministic;
        copy.dt = dt;
        copy.runs = runs;
        copy.details = details;
        copy.every = every;
        copy.hubRegions = hubRegions;
        change.accept(copy);
        return copy;
    }

    /** Self-flows, if excluded, are left out of κ only. */
    public NetworkOptions network() {
        return network;
    }

    public SimulationOptions withNetwork(NetworkOptions value) {
        return with(copy -> copy.network = value);
    }

    /** The week whose commuting applies throughout. Day 0 is its Monday. */
    public @Nullable WeekId week() {
        return week;
    }

    public SimulationOptions withWeek(@Nullable WeekId value) {
        return with(copy -> copy.week = value);
    }

    /** In place of a week: the date of day 0, from which each stored week applies in turn. */
    public @Nullable LocalDate start() {
        return start;
    }

    public SimulationOptions withStart(@Nullable LocalDate value) {
        return with(copy -> copy.start = value);
    }

    /** The week against which κ is measured; without one, κ is 1. */
    public @Nullable WeekId reference() {
        return reference;
    }

    public SimulationOptions withReference(@Nullable WeekId value) {
        return with(copy -> copy.reference = value);
    }

    public double kappaExponent() {
        return kappaExponent;
    }

    public SimulationOptions withKappaExponent(double value) {
        Checks.notNegative("‹kappaExponent›", value);
        return with(copy -> copy.kappaExponent = value);
    }

    /** If null, the model's, and else 3. */
    public @Nullable Double r0() {
        return r0;
    }

    public SimulationOptions withR0(@Nullable Double value) {
        if (value != null) {
            Checks.between("‹r0›", value, 0, ModelFile.MOST_R0);
        }
        return with(copy -> copy.r0 = value);
    }

    public int days() {
        return days;
    }

    public SimulationOptions withDays(int value) {
        Checks.between("‹days›", value, 1, ModelFile.MOST_DAYS);
        return with(copy -> copy.days = value);
    }

    /** The region of the first infected, by id or name. With neither this nor seeds, it is the most populous. */
    public @Nullable String origin() {
        return origin;
    }

    public SimulationOptions withOrigin(@Nullable String value) {
        return with(copy -> copy.origin = value);
    }

    /** Their number in the origin. */
    public double infected() {
        return infected;
    }

    public SimulationOptions withInfected(double value) {
        Checks.positive("‹infected›", value);
        return with(copy -> copy.infected = value);
    }

    /** In place of an origin: the first infected of each region, by its id or name. */
    public Map<String, Double> seeds() {
        return seeds;
    }

    public SimulationOptions withSeeds(Map<String, Double> value) {
        value.values().forEach(count -> Checks.notNegative("A number in ‹seeds›", count));
        return with(copy -> copy.seeds = Map.copyOf(value));
    }

    public List<AgeCount> ages() {
        return ages;
    }

    public SimulationOptions withAges(List<AgeCount> value) {
        return with(copy -> copy.ages = List.copyOf(value));
    }

    /** One matrix of all contacts, or one for each setting. */
    public List<ContactMatrix> contacts() {
        return contacts;
    }

    public SimulationOptions withContacts(List<ContactMatrix> value) {
        return with(copy -> copy.contacts = List.copyOf(value));
    }

    /** How many people a state has room for in the whole country, by its name. */
    public Map<String, Double> capacities() {
        return capacities;
    }

    public SimulationOptions withCapacities(Map<String, Double> value) {
        value.values().forEach(count -> Checks.positive("A number in ‹capacity›", count));
        return with(copy -> copy.capacities = Map.copyOf(value));
    }

    /** Whether to solve the equations rather than draw. */
    public boolean deterministic() {
        return deterministic;
    }

    public SimulationOptions withDeterministic(boolean value) {
        return with(copy -> copy.deterministic = value);
    }

    /** The longest step of a stochastic run, in days. */
    public double dt() {
        return dt;
    }

    public SimulationOptions withDt(double value) {
        Checks.between("‹dt›", value, 0.001, 1);
        return with(copy -> copy.dt = value);
    }

    /** If null: 100, or one where nothing is drawn. */
    public @Nullable Runs runs() {
        return runs;
    }

    public SimulationOptions withRuns(@Nullable Runs value) {
        return with(copy -> copy.runs = value);
    }

    /** Whether to make the tables by age and by region over time. */
    public boolean details() {
        return details;
    }

    public SimulationOptions withDetails(boolean value) {
        return with(copy -> copy.details = value);
    }

    /** The days between the rows of those by region. If null: 1, or 7 if that would give over 400,000 rows. */
    public @Nullable Integer every() {
        return every;
    }

    public SimulationOptions withEvery(@Nullable Integer value) {
        if (value != null) {
            Checks.positive("‹every›", value);
        }
        return with(copy -> copy.every = value);
    }

    /** Whether the table for forecast hubs has each region, beside the whole country. */
    public boolean hubRegions() {
        return hubRegions;
    }

    public SimulationOptions withHubRegions(boolean value) {
        return with(copy -> copy.hubRegions = value);
    }
}

package org.mobigraph.epi.compartments.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.text.Words;

/** A model file. Its measures are read once the regions, dates and ages are known. */
public final class ModelFile {
    public static final String BASELINE = "baseline";
    public static final String CAVEAT = "caveat";
    public static final double MOST_R0 = 100;
    public static final int MOST_DAYS = 36_500;
    private static final int MOST_SCENARIOS = 20;
    private static final int MOST_MEASURES = 200;

    private final Place top;
    private final Course course;
    private final FitDraws draws;

    public ModelFile(String name, JsonNode json) {
        top = Place.top(name, json)
                .withKeys(
                        "$schema",
                        "description",
                        CAVEAT,
                        "states",
                        "seed",
                        "initial",
                        "season",
                        "labels",
                        FitDraws.KEY,
                        "reported",
                        "infectious",
                        "transitions",
                        "r0",
                        "capacity",
                        "measures",
                        "scenarios",
                        "run");
        course = new CourseReader(top).read();
        draws = FitDraws.read(top.at(FitDraws.KEY));
        top.find(CAVEAT).ifPresent(Place::text);
    }

    public String name() {
        return top.file();
    }

    /** A copy. */
    public ObjectNode json() {
        return top.node().deepCopy();
    }

    public Course course() {
        return course;
    }

    /** A sentence that belongs with every result of this model. */
    public Optional<String> caveat() {
        return top.find(CAVEAT).map(Place::text);
    }

    /** The bands that an order of vaccination names, in any scenario. */
    public List<AgeBand> vaccinatedAges() {
        return top.node().findValues("vaccination").stream()
                .map(vaccination -> vaccination.path("ages"))
                .flatMap(ages -> ages.isArray() ? ages.valueStream() : Stream.of(ages))
                .flatMap(band -> AgeBand.parse(band.asText()).stream())
                .toList();
    }

    public FitDraws draws() {
        return draws;
    }

    /** {@code dayZero} is null if the network has no dates. */
    public Season season(@Nullable LocalDate dayZero) {
        return Season.read(top.at("season"), dayZero);
    }

    public Optional<Quantity> r0() {
        return top.find("r0").map(place -> Quantity.read("r0", place, 0, MOST_R0));
    }

    /** The options, with what the key 'run' says in place of theirs. */
    public SimulationOptions applyTo(SimulationOptions given) {
        Place run = top.at("run")
                .withKeys(
                        "days",
                        "week",
                        "start",
                        "reference",
                        "kappa_exponent",
                        "self_flows",
                        "threshold",
                        "origin",
                        "infected",
                        "seeds");
        SimulationOptions options = given;
        for (Map.Entry<String, Place> entry : run.entries().entrySet()) {
            Place place = entry.getValue();
            options = switch (entry.getKey()) {
                case "days" -> options.withDays(place.whole(1, MOST_DAYS));
                case "week" -> options.withWeek(parsed(place, WeekId::parse));
                case "start" ->
                    options.withStart(parsed(place, DateRange::parse).first());
                case "reference" -> options.withReference(parsed(place, WeekId::parse));
                case "kappa_exponent" -> options.withKappaExponent(place.number(0, 100));
                case "self_flows" ->
                    options.withNetwork(options.network()
                            .withSelfFlows(parsed(place, text -> Words.constant(SelfFlows.class, text))));
                case "threshold" -> options.withNetwork(options.network().withThreshold(place.number(0, 1e15)));
                case "origin" -> options.withOrigin(place.text());
                case "infected" -> options.withInfected(place.number(1e-9, 1e10));
                default -> options.withSeeds(numbers(place));
            };
        }
        top.at("capacity").entries().forEach((state, place) -> place.among("state", course.names(), state));
        return top.at("capacity").isGiven() ? options.withCapacities(numbers(top.at("capacity"))) : options;
    }

    private static <T> T parsed(Place place, Function<String, T> parse) {
        String text = place.text();
        return place.reading(() -> parse.apply(text));
    }

    private static Map<String, Double> numbers(Place place) {
        return place.entries().entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue()
                .number(0, 1e10)));
    }

    /** Each scenario's measures, those of the whole file first. Without any, there is one scenario. */
    public Map<String, List<Intervention>> scenarios(Surroundings around) {
        course.requireAges(around.ages().size());
        InterventionReader reader = new InterventionReader(course, around);
        List<Intervention> shared = measures(top, List.of(), reader);
        Map<String, List<Intervention>> scenarios = new LinkedHashMap<>();
        for (Place scenario : top.at("scenarios").items(MOST_SCENARIOS)) {
            String name = scenario.withKeys("name", "description", "measures")
                    .require("name")
                    .text();
            if (scenarios.put(name, measures(scenario, shared, reader)) != null) {
                throw scenario.at("name").problem("another scenario has this name.");
            }
        }
        return scenarios.isEmpty() ? Map.of(BASELINE, shared) : scenarios;
    }

    private static List<Intervention> measures(Place owner, List<Intervention> shared, InterventionReader reader) {
        List<Intervention> measures = new ArrayList<>(shared);
        for (Place place : owner.at("measures").items(MOST_MEASURES)) {
            Intervention measure = reader.read(place, Integer.toString(measures.size() + 1));
            if (measures.stream().anyMatch(other -> other.name().equals(measure.name()))) {
                throw place.problem("another measure is called '" + measure.name() + "'.");
            }
            measures.add(measure);
        }
        return List.copyOf(measures);
    }
}

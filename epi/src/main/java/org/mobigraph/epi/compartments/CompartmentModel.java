package org.mobigraph.epi.compartments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.compartments.internal.spec.Course;
import org.mobigraph.epi.compartments.internal.spec.FitDraws;
import org.mobigraph.epi.compartments.internal.spec.ModelFile;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/** A disease's states, its transitions and the measures against it, as a JSON object that {@link #schema} describes. */
public final class CompartmentModel {
    public static final List<String> PRESETS = List.of("sir", "seir", "seirh");

    private final ModelFile file;

    private CompartmentModel(ModelFile file) {
        this.file = file;
    }

    /**
     * From JSON as maps, lists and values. A mistake is bad input, whose message starts with {@code name} and the
     * place.
     */
    public static CompartmentModel of(String name, Map<?, ?> json) {
        return new CompartmentModel(new ModelFile(name, tree(json)));
    }

    private static JsonNode tree(@Nullable Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof Map<?, ?> map) {
            ObjectNode object = nodes.objectNode();
            map.forEach((key, own) -> object.set(String.valueOf(key), tree(own)));
            return object;
        }
        if (value instanceof List<?> list) {
            return nodes.arrayNode()
                    .addAll(list.stream().map(CompartmentModel::tree).toList());
        }
        if (value instanceof Number number) {
            return value instanceof Integer || value instanceof Long
                    ? nodes.numberNode(number.longValue())
                    : nodes.numberNode(number.doubleValue());
        }
        return value == null
                ? nodes.nullNode()
                : value instanceof Boolean flag ? nodes.booleanNode(flag) : nodes.textNode(value.toString());
    }

    public static CompartmentModel preset(String name) {
        try {
            return new CompartmentModel(new ModelFile(name, new ObjectMapper().readTree(presetText(name))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A preset as a file to start one's own from. */
    public static String presetText(String name) {
        if (!PRESETS.contains(name)) {
            throw new BadInputException(
                    "There is no preset '" + name + "'. The presets are: " + Words.all(PRESETS) + ".");
        }
        return resource(name + ".json");
    }

    /** The JSON Schema of a model file, by which editors complete and check one. */
    public static String schema() {
        return resource("model.schema.json");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(CompartmentModel.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The default options, with what the model's keys 'run' and 'capacity' say. */
    public SimulationOptions options() {
        return options(SimulationOptions.DEFAULTS);
    }

    /** These options, with what the model's keys 'run' and 'capacity' say in place of theirs. */
    public SimulationOptions options(SimulationOptions usual) {
        return file.applyTo(usual);
    }

    /** Whether the model's 'run' has this key, such as {@code self_flows}. */
    public boolean runHas(String key) {
        return file.json().path("run").has(key);
    }

    public List<String> states() {
        return file.course().names();
    }

    /** A state as it follows "people": its label, such as "in hospital", or else "in the state H". */
    public String inWords(String state) {
        return file.course().states().get(states().indexOf(state)).inWords();
    }

    /** Whether a fit has written draws into it, of which each run then takes one. */
    public boolean hasDraws() {
        return !file.draws().byName().isEmpty();
    }

    /** With the fitted values alone. */
    public CompartmentModel withoutDraws() {
        return new CompartmentModel(new ModelFile(file.name(), file.json().without(FitDraws.KEY)));
    }

    /** The states that infect others. */
    public List<String> infectiousStates() {
        return file.course().states().stream()
                .filter(Course.State::isInfectious)
                .map(Course.State::name)
                .toList();
    }

    ModelFile file() {
        return file;
    }
}

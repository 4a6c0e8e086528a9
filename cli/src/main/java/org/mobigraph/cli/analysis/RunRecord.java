package org.mobigraph.cli.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Remarks;
import org.mobigraph.cli.command.Version;
import org.mobigraph.graph.Dataset;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.Result;
import org.mobigraph.model.Week;
import org.mobigraph.model.internal.text.Words;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The content of {@code run.json}: all that is needed to repeat a run, and nothing that differs between repeats. */
final class RunRecord {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "--help",
            "--debug",
            "--threads",
            "--out",
            "--db",
            "--format",
            "--table",
            "--timeout",
            "--master",
            "--spark-conf");

    private RunRecord() {}

    static ObjectNode of(CommandSpec command, Optional<Dataset> dataset, Result result, Remarks remarks) {
        ObjectNode record = JSON.objectNode()
                .put("program", "mobigraph")
                .put("version", Version.number())
                .put("command", command.name());
        record.set(
                "arguments",
                value(command.positionalParameters().stream()
                        .map(ArgSpec::getValue)
                        .filter(Objects::nonNull)
                        .toList()));
        ObjectNode options = record.putObject("options");
        command.options().stream()
                .filter(option -> !WITHOUT_EFFECT.contains(option.longestName()))
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .forEach(option -> options.set(option.longestName().substring(2), value(option.getValue())));
        record.set("seed", options.get("seed"));
        record.set("dataset", dataset.<JsonNode>map(RunRecord::describe).orElse(JSON.nullNode()));
        addSettings(
                record,
                options,
                dataset.map(Dataset::name).map(remarks::takenFrom).orElse(DatasetSettings.NONE));
        if (!remarks.sources().isEmpty()) {
            record.put("source", String.join("; ", remarks.sources()));
        }
        Function<List<String>, JsonNode> spelled =
                texts -> value(texts.stream().map(remarks.usersText()::asFlags).toList());
        record.set("findings", spelled.apply(result.findings()));
        if (!result.assumptions().isEmpty()) {
            record.set("assumptions", spelled.apply(result.assumptions()));
        }
        record.set("warnings", spelled.apply(result.warnings()));
        return record;
    }

    /**
     * They also stand among the options, which so repeat the run when the settings have changed. Holidays are no file.
     */
    private static void addSettings(ObjectNode record, ObjectNode options, DatasetSettings taken) {
        ObjectNode settings = JSON.objectNode();
        taken.selfFlows().ifPresent(choice -> settings.set("self-flows", value(choice)));
        taken.threshold().ifPresent(trips -> settings.set("threshold", value(trips)));
        options.setAll(settings);
        if (!taken.holidays().isEmpty()) {
            settings.set("holidays", value(taken.holidays()));
        }
        if (!settings.isEmpty()) {
            record.set("settings", settings);
        }
    }

    private static ObjectNode describe(Dataset dataset) {
        ObjectNode node = JSON.objectNode().put("name", dataset.name()).put("kind", Words.keyword(dataset.kind()));
        if (dataset.kind() == Dataset.Kind.FLOWS) {
            node.put("regions", dataset.regions()).put("days", dataset.days().size());
            node.set("weeks", value(dataset.weeks().stream().map(Week::id).toList()));
        } else {
            node.put("persons", dataset.persons());
        }
        return node.put("relationships", dataset.relationships());
    }

    private static JsonNode value(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return JSON.arrayNode().addAll(items.stream().map(RunRecord::value).toList());
        }
        if (value instanceof Map<?, ?> map) {
            return value(map.entrySet());
        }
        if (value instanceof Enum<?> constant) {
            return JSON.textNode(Words.keyword(constant));
        }
        if (value == null) {
            return JSON.nullNode();
        }
        return value instanceof Number || value instanceof Boolean
                ? JSON.pojoNode(value)
                : JSON.textNode(value.toString());
    }

    /** The version and the options that have a value, for the foot of a report. */
    static String inWords(ObjectNode record) {
        StringJoiner words = new StringJoiner(" ", "Made by mobigraph " + Version.number() + ": ", "");
        words.add(record.path("command").asText());
        record.path("arguments").forEach(argument -> words.add(argument.asText()));
        record.path("options").properties().forEach(option -> {
            JsonNode value = option.getValue();
            if (!value.isNull()
                    && !(value.isArray() && value.isEmpty())
                    && !value.asText().equals("false")) {
                List<String> values = new ArrayList<>();
                (value.isArray() ? value : List.of(value)).forEach(each -> values.add(each.asText()));
                words.add(
                        "--" + option.getKey() + (value.asText().equals("true") ? "" : " " + String.join(",", values)));
            }
        });
        return words.toString();
    }
}

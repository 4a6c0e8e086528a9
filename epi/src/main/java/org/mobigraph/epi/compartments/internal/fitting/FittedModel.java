package org.mobigraph.epi.compartments.internal.fitting;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.compartments.internal.spec.FitDraws;
import org.mobigraph.epi.compartments.internal.spec.ModelFile;
import org.mobigraph.epi.compartments.internal.spec.Quantity;
import org.mobigraph.epi.internal.likelihood.JointDraws;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.text.Words;

/** Writes fitted values into a model's file, so that it runs as it was fitted. */
public final class FittedModel {
    private static final int DRAWS = 200;

    private FittedModel() {}

    public static String text(CalibrationStudy study) {
        Problem problem = study.problem;
        SimulationOptions options = problem.setup.options();
        double[] values = study.estimates.best().values();
        ObjectNode json = problem.setup.model().json();
        // A distribution was held at its median.
        problem.setup
                .quantitiesOfModel(Problem.measures(problem.setup))
                .filter(Quantity::isUncertain)
                .forEach(quantity -> set(json, quantity.pointer(), quantity.median()));
        problem.parameters.forEach(
                parameter -> set(json, parameter.pointer(), problem.value(values, parameter.name())));
        json.put(
                "description",
                "Fitted to the cases of " + study.weeks.name(0) + " to " + study.weeks.name(study.weeks.end() - 1)
                        + ", with a reporting share of " + Words.rounded(problem.value(values, Parameter.REPORTING))
                        + ". Ages, contacts, holidays and merged regions are not in this file: give them as in the"
                        + " fit.");
        json.remove(ModelFile.CAVEAT);
        new CalibrationWords(study).caveat().ifPresent(words -> json.put(ModelFile.CAVEAT, words));
        ObjectNode run = json.putObject("run")
                .put("start", study.weeks.start().toString())
                .put("days", 7 * study.weeks.length())
                .put("self_flows", Words.keyword(options.network().selfFlows()))
                .put("threshold", options.network().threshold());
        if (options.reference() != null) {
            run.put("reference", options.reference().toString())
                    .put("kappa_exponent", problem.value(values, Parameter.KAPPA_EXPONENT));
        }
        double infected = problem.value(values, Parameter.INFECTED);
        if (options.origin() != null) {
            run.put("origin", options.origin()).put("infected", infected);
        } else {
            ObjectNode seeds = run.putObject("seeds");
            IntStream.range(0, problem.seedShares.length)
                    .filter(region -> problem.seedShares[region] > 0)
                    .forEach(region ->
                            seeds.put(study.regions().get(region).id(), infected * problem.seedShares[region]));
        }
        addDraws(json, study);
        return json.toPrettyString() + "\n";
    }

    /**
     * Each list starts with the fitted value, by which {@link FitDraws} tells whether the user has changed it since.
     */
    private static void addDraws(ObjectNode json, CalibrationStudy study) {
        json.remove(FitDraws.KEY);
        Problem problem = study.problem;
        List<double[]> draws = JointDraws.of(problem.fit(), study.estimates.best(), DRAWS, study.workers);
        for (Parameter parameter : problem.parameters) {
            if (parameter.free()
                    && !parameter.isDispersion()
                    && !parameter.name().equals(Parameter.REPORTING)) {
                ArrayNode list = json.withObjectProperty(FitDraws.KEY).putArray(parameter.name());
                list.add(problem.value(study.estimates.best().values(), parameter.name()));
                draws.forEach(values -> list.add(problem.value(values, parameter.name())));
            }
        }
    }

    private static void set(ObjectNode json, String place, double value) {
        if (!place.isEmpty()) {
            JsonPointer pointer = JsonPointer.compile(place);
            if (json.at(pointer.head()) instanceof ArrayNode list) {
                list.set(pointer.last().getMatchingIndex(), value);
            } else {
                ((ObjectNode) json.at(pointer.head())).put(pointer.last().getMatchingProperty(), value);
            }
        }
    }

    /** Refuses a parameter that could take a value that the file may not have. */
    static void requireAllowed(ModelFile model, Parameter parameter) {
        for (double value : parameter.free()
                ? new double[] {parameter.least(), parameter.most()}
                : new double[] {parameter.usual()}) {
            ObjectNode json = model.json();
            set(json, parameter.pointer(), parameter.free() ? Math.max(1e-9, value) : value);
            try {
                ModelFile changed = new ModelFile(model.name(), json);
                changed.r0();
                changed.season(LocalDate.EPOCH);
            } catch (BadInputException e) {
                throw new BadInputException(
                        "With '" + parameter.name() + "' at " + Words.rounded(value) + ": " + e.getMessage()
                                + (parameter.free()
                                        ? " A {\"range\": [low, high]} in the file limits the search."
                                        : ""),
                        e);
            }
        }
        Checks.notNegative("'" + parameter.name() + "' in ‹fix›", parameter.usual());
    }
}

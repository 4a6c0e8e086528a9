package org.mobigraph.catalog.epidemics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.Host;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.epi.percolation.OutbreakDetail;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.Scenario;
import org.mobigraph.epi.percolation.ScenarioComparison;
import org.mobigraph.epi.percolation.internal.summary.PercolationTables;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Result;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;
import org.mobigraph.model.internal.text.Words;

/** {@link Percolation}, under one scenario or several. */
public final class PercolateEntry implements Analysis {
    private static final Option<List<Double>> THETA = Option.of(
                    "theta", "T", Double.class, "Transmissibility, per second.")
            .several(Option.Arity.COMMAS)
            .within(Range.between(0, 1e6))
            .without("around the threshold");
    private static final Option<Object> SCENARIO = Option.fileOrName(
                    "scenario",
                    "FILE|PRESET",
                    "A JSON file, or one of " + Words.all(Scenario.PRESETS)
                            + ". Several, with commas between them, stand side by side.",
                    "a preset's name, a map, or a list of those")
            .orElse(Scenario.PRESETS.get(0));
    private static final Option<PercolationOptions.Contact> CONTACT = Option.choice(
                    "contact", PercolationOptions.Contact.class, "Who meets whom at a place.")
            .orElse(PercolationOptions.DEFAULTS.contact())
            .in(Group.MORE);
    private static final Option<PercolationOptions.Disease> DISEASE = Option.choice(
                    "disease", PercolationOptions.Disease.class, "'fixed' is one day latent and four infectious.")
            .orElse(PercolationOptions.DEFAULTS.disease())
            .in(Group.MORE);
    private static final Option<Integer> MAX_SIZE = Option.of(
                    "max-size", "N", Integer.class, "Where a run stops and is giant.")
            .within(Range.between(2, Integer.MAX_VALUE))
            .without("a tenth of the persons, 100 to 100000")
            .in(Group.MORE);
    private static final Option<String> SAVE = Option.of(
                    "save",
                    "OUTBREAK",
                    String.class,
                    "Save the outbreak that is shown in full, as INFECTED relationships.")
            .commandOnly()
            .in(Group.MORE);
    private static final Option<Boolean> REPLACE = Option.flag("replace", "Replace a saved outbreak of that name.")
            .commandOnly()
            .in(Group.MORE);

    @Override
    public List<Option<?>> options() {
        return List.of(
                THETA,
                SCENARIO,
                Common.RUNS
                        .describedAs("The runs for each theta.")
                        .without(String.valueOf(PercolationOptions.DEFAULT_RUNS)),
                CONTACT,
                DISEASE,
                MAX_SIZE,
                Common.RUN,
                SAVE,
                REPLACE,
                Common.SEED);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(PercolationTables.FORMS).stream()
                .map(table -> table.with(PercolationTables.SCENARIO))
                .toList();
    }

    @Override
    public List<String> examples() {
        return List.of(
                "percolate city --scenario unrestricted,january-2021 --out outbreaks",
                "percolate city --theta 2e-6 --run 17 --save first-wave");
    }

    @Override
    public Result run(Call call) {
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        call.documents(SCENARIO, Scenario.PRESETS)
                .forEach(document -> scenarios.put(document.name(), scenario(document)));
        if (scenarios.size() > 1 && call.find(SAVE).isPresent()) {
            throw new BadInputException(
                    "‹save› takes the outbreak of one scenario, and there are " + scenarios.size() + ".");
        }
        PercolationOptions options = new PercolationOptions(
                call.get(THETA),
                call.get(CONTACT),
                call.get(DISEASE),
                scenarios.values().stream().findFirst().orElse(Scenario.UNRESTRICTED),
                call.orNull(MAX_SIZE),
                Common.runs(call, PercolationOptions.DEFAULT_RUNS));
        call.ignoreIf(call.find(SAVE).isEmpty(), "nothing is saved without ‹save›", REPLACE);
        VisitGraph visits = call.visits(call.get(Common.DATASET));
        return call.host()
                .withRunner(
                        call.workers(),
                        runner -> scenarios.size() > 1
                                ? ScenarioComparison.of(visits, scenarios, options, runner)
                                : Percolation.of(visits, options, runner));
    }

    private static Scenario scenario(Host.Document document) {
        if (document.content() == null) {
            return Scenario.preset(document.name());
        }
        try {
            return Scenario.of(document.content());
        } catch (BadInputException e) {
            throw new BadInputException(document.name() + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void afterwards(Result result, Call call) {
        call.find(SAVE).ifPresent(name -> {
            OutbreakDetail outbreak = ((Percolation) result).outbreak();
            if (outbreak.infections().isEmpty()) {
                throw new BadInputException("In run " + outbreak.run()
                        + " nobody was infected, so there is nothing to save. Choose another with ‹run›.");
            }
            call.host().saveOutbreak(call.get(Common.DATASET), name, outbreak.infections(), call.get(REPLACE));
        });
    }
}

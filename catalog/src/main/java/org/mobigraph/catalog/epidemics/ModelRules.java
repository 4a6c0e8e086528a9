package org.mobigraph.catalog.epidemics;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.Host;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.internal.text.OptionKeys;
import org.mobigraph.model.internal.text.Words;

/**
 * The options that say which compartment model runs, on which people and weeks. A model file's own word is their
 * default.
 */
final class ModelRules {
    static final Option<Object> MODEL = Option.fileOrName(
                    "model",
                    "FILE|PRESET",
                    "A JSON file, or one of " + Words.all(CompartmentModel.PRESETS)
                            + ". 'mobigraph model' prints one to start from.",
                    "a preset's name, or a map")
            .required();
    static final Option<LocalDate> START =
            Option.of("start", "DATE", LocalDate.class, "Run through time: from this date, each week applies in turn.");
    static final Option<String> REFERENCE = Option.of(
            "reference",
            "WEEK",
            String.class,
            "A normal week. Transmission then changes with each region's trips against it.");
    static final Option<String> ORIGIN = Option.of("origin", "REGION", String.class, "Where it starts.");
    static final Option<Object> SEEDS = Option.file(
                    "seeds", "FILE", "Or a table of region and infected.", "a map from region to number")
            .in(Group.MORE);
    private static final Option<Object> AGES = Option.file(
                    "ages",
                    "FILE",
                    "A table of age, population and perhaps region, in place of the data set's.",
                    "a list of maps with age, population and perhaps region")
            .in(Group.MORE);
    private static final Option<List<Object>> CONTACTS = Option.fileOrName(
                    "contacts",
                    "[SETTING=]FILE",
                    "A square matrix of contacts by age, for all settings or for one.",
                    "a list of rows, or a map from each setting to one")
            .in(Group.MORE)
            .several(Option.Arity.REPEATED);

    private static final Option<Object> ALIASES = Option.file(
                    "aliases",
                    "FILE",
                    "Two columns that pair the regions with their labels in the seeds and ages. Stored"
                            + " aliases count too.",
                    "")
            .commandOnly()
            .in(Group.READING);
    static final List<Option<?>> ALL = Common.followedBy(
            NetworkRules.ALL,
            SEEDS,
            AGES,
            CONTACTS,
            ALIASES,
            NetworkRules.THRESHOLD.unset("the model's, else the data set's setting, else 5"),
            NetworkRules.SELF_FLOWS
                    .describedAs(
                            "Whether trips within a region count in the fall of mobility. Commuting always has them.")
                    .unset("the model's, else the data set's setting, else include"));

    private ModelRules() {}

    static CompartmentModel model(Call call) {
        List<Host.Document> documents = call.documents(MODEL, CompartmentModel.PRESETS);
        if (documents.size() != 1) {
            throw new BadInputException("‹model› takes one model. To compare measures, give it 'scenarios'.");
        }
        Host.Document document = documents.get(0);
        return document.content() == null
                ? CompartmentModel.preset(document.name())
                : CompartmentModel.of(document.name(), document.content());
    }

    static SimulationOptions options(Call call, CompartmentModel model, FlowSeries series) {
        List<Option<?>> modelDecides = Stream.<Option<?>>of(NetworkRules.THRESHOLD, NetworkRules.SELF_FLOWS)
                .filter(rule -> model.runHas(OptionKeys.joined(rule.key(), '_')))
                .toList();
        SimulationOptions own = model.options(SimulationOptions.DEFAULTS.withNetwork(
                NetworkRules.settings(call, call.get(Common.DATASET), modelDecides)
                        .applyTo(NetworkOptions.DEFAULTS)));
        call.ignoreIf(
                call.find(AGES).isEmpty() && call.find(SEEDS).isEmpty(), "no table of seeds or ages is given", ALIASES);
        Map<String, String> aliases = call.find(ALIASES)
                .map(given -> call.host().aliases(given, series.regions()))
                .orElse(Map.of());
        SimulationOptions options = own.withNetwork(NetworkRules.options(call, own.network()))
                .withAges(call.find(AGES).map(call.host()::ages).orElse(List.of()).stream()
                        .map(count -> count.region() == null
                                ? count
                                : new AgeCount(
                                        aliases.getOrDefault(count.region(), count.region()),
                                        count.ages(),
                                        count.people()))
                        .toList())
                .withContacts(call.get(CONTACTS).stream()
                        .flatMap(given -> call.host().contacts(given).stream())
                        .toList())
                .withReference(call.find(REFERENCE).map(series::findWeek).orElse(own.reference()));
        NetworkRules.ignoreSelfFlowsWithout(call, options.reference());
        if (call.find(START).isPresent()) {
            options = options.withWeek(null).withStart(call.get(START));
        }
        if (call.find(ORIGIN).isPresent() || call.find(SEEDS).isPresent()) {
            options = options.withOrigin(call.orNull(ORIGIN))
                    .withSeeds(call.find(SEEDS).map(call.host()::seeds).orElse(Map.of()).entrySet().stream()
                            .collect(Collectors.toMap(
                                    seed -> aliases.getOrDefault(seed.getKey(), seed.getKey()),
                                    Map.Entry::getValue,
                                    Double::sum)));
        }
        return options;
    }
}

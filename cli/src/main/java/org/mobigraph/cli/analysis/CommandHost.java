package org.mobigraph.cli.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Host;
import org.mobigraph.cli.output.Console;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.AliasFile;
import org.mobigraph.ingest.CaseFile;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.TripFile;
import org.mobigraph.ingest.ZoneFile;
import org.mobigraph.ingest.epidemics.AgeFile;
import org.mobigraph.ingest.epidemics.ContactFile;
import org.mobigraph.ingest.epidemics.PlanFile;
import org.mobigraph.ingest.epidemics.SeedFile;
import org.mobigraph.ingest.internal.files.JsonFile;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.Event;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Infection;
import org.mobigraph.model.Membership;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.queries.CypherFlows;

/** Gives an analysis what a command names: stored data, and files. It notes which was analysed. */
public final class CommandHost implements Host {
    private static final Pattern SETTING = Pattern.compile("(?<![a-z])(home|school|work|community|other)(?![a-z])");

    private final Store store;
    private final Console console;
    private final HostOptions options;
    private @Nullable String dataset;
    private String file = "";
    private int threads = 1;

    public CommandHost(Store store, Console console, HostOptions options) {
        this.store = store;
        this.console = console;
        this.options = options;
    }

    /** The first data set that was read. */
    Optional<Dataset> dataset() {
        return Optional.ofNullable(dataset).flatMap(store::find);
    }

    /** What a report is about. */
    String subject() {
        return dataset == null ? file : dataset;
    }

    @Override
    public Workers workers(int threads) {
        this.threads = threads;
        return new Workers(threads, console.progress());
    }

    /** As many as the analysis was allowed. */
    int threads() {
        return threads;
    }

    @Override
    public FlowSeries flows(String name, @Nullable String cypher) {
        dataset = Objects.requireNonNullElse(dataset, name);
        return cypher == null ? store.flows(name) : CypherFlows.of(store, name, options.query.query(cypher));
    }

    @Override
    public Map<String, Region> zones(Object given, Regions regions, @Nullable String columns, List<String> conditions) {
        Path path = Path.of(given.toString());
        if (!Files.exists(path) && !given.toString().matches("(?s)-|.*#.*")) {
            throw new BadInputException("‹merge› takes 'group' or a file, and there is no file " + path + ".");
        }
        ZoneFile read = ZoneFile.read(path, regions, columns(columns).where(conditions), options.reading.options());
        read.notes().forEach(console::warn);
        return read.zones();
    }

    @Override
    public VisitGraph visits(String name) {
        dataset = Objects.requireNonNullElse(dataset, name);
        return store.visits(name);
    }

    @Override
    public DatasetSettings settings(String name) {
        return store.settings(name);
    }

    @Override
    public Set<LocalDate> days(Object given) {
        return options.reading.events((Path) given, console).days();
    }

    @Override
    public List<Event> events(Object given) {
        return options.reading.events((Path) given, console).events();
    }

    @Override
    public List<Document> documents(Object given, List<String> presets) {
        String text = given.toString();
        return (Files.exists(Path.of(text)) ? Stream.of(text) : Stream.of(text.split(",", -1)))
                .map(name -> {
                    if (!presets.contains(name) && !Files.exists(Path.of(name))) {
                        throw new BadInputException("There is no file or preset '" + name + "'. The presets are: "
                                + Words.all(presets) + ".");
                    }
                    return new Document(name, presets.contains(name) ? null : JsonFile.readObject(Path.of(name)));
                })
                .toList();
    }

    @Override
    public List<AgeCount> ages(Object given) {
        return AgeFile.read((Path) given, options.reading.options(), console::warn);
    }

    @Override
    public Map<String, String> aliases(Object given, Regions regions) {
        return AliasFile.read((Path) given, regions, options.reading.options(), console::warn);
    }

    /** Of SETTING=FILE, or of a file whose name may hold a usual setting. */
    @Override
    public List<ContactMatrix> contacts(Object given) {
        String text = given.toString();
        String[] parts = Files.exists(Path.of(text)) ? new String[] {text} : text.split("=", 2);
        Path file = Path.of(parts[parts.length - 1]);
        String setting = parts.length > 1
                ? parts[0]
                : SETTING.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse(ContactMatrix.ALL);
        return List.of(ContactFile.read(file, setting, options.reading.options(), console::warn));
    }

    @Override
    public Map<String, Double> seeds(Object given) {
        return SeedFile.read((Path) given, options.reading.options(), console::warn);
    }

    @Override
    public WhatIf.Plan plan(Object given, @Nullable Double budget) {
        return PlanFile.read((Path) given, budget, options.reading.options(), console::warn);
    }

    @Override
    public CaseCounts storedCases(String name, Regions regions) {
        return store.cases(name).among(store.flows(name).regions(), regions);
    }

    @Override
    public Noted<CaseCounts> cases(Object given, Regions regions, @Nullable String columns, boolean cumulative) {
        CaseFile read = CaseFile.read((Path) given, regions, columns(columns), cumulative, options.reading.options());
        return new Noted<>(read.cases(), read.notes());
    }

    @Override
    public Optional<String> datasetNamed(Object given, boolean preferStored) {
        String name = given.toString();
        boolean isFile = name.equals("-") || (Files.exists(Path.of(name)) && !Files.isDirectory(Path.of(name)));
        return isFile && !preferStored ? Optional.empty() : store.find(name).map(Dataset::name);
    }

    @Override
    public Noted<Map<String, TripLengths>> trips(Object given, TripReading how) {
        String name = given.toString();
        Path path = Path.of(name);
        if (!name.equals("-") && !name.contains("#") && !Files.exists(path)) {
            throw new BadInputException("There is no file or data set '" + name + "'.");
        }
        file = String.valueOf(path.getFileName());
        if (how.byMode()) {
            TripFile.ByMode read = TripFile.readByMode(
                    path, columns(how.columns()), how.miles(), how.modes(), options.reading.options());
            return new Noted<>(read.lengths(), read.notes());
        }
        TripFile read =
                TripFile.read(path, columns(how.columns()), how.miles(), how.modes(), options.reading.options());
        return new Noted<>(Map.of("", read.lengths()), read.notes());
    }

    private static Columns columns(@Nullable String text) {
        return text == null ? Columns.USUAL : Columns.parse(text);
    }

    @Override
    public Result withRunner(Workers workers, Function<EnsembleRunner, Result> analysis) {
        try {
            return options.spark.withRunner(workers, console, analysis);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public void saveCommunities(String name, List<Membership> members) {
        store.consequences()
                .ofSavingCommunities(
                        name, members.stream().map(Membership::week).collect(Collectors.toSet()))
                .forEach(console::warn);
        SortedSet<WeekId> earlier = store.saveCommunities(name, members);
        console.note("Saved the communities of "
                + Words.count(members.stream().map(Membership::week).distinct().count(), "week")
                + ". The saved query 'community-members' reads them.");
        if (!earlier.isEmpty()) {
            console.warn("Those of " + Words.some(earlier)
                    + " stay from an earlier run, so the same label need not mean the same community there.");
        }
    }

    @Override
    public void saveOutbreak(String name, String outbreak, List<Infection> infections, boolean replace) {
        if (replace) {
            store.consequences().ofReplacingOutbreak(name, outbreak).forEach(console::warn);
        }
        store.saveOutbreak(name, outbreak, infections, replace);
        console.note("Saved " + Words.count(infections.size(), "infection") + " as the outbreak '" + outbreak + "'.");
    }
}

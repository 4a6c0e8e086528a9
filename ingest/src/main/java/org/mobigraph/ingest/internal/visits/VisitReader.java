package org.mobigraph.ingest.internal.visits;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.Sources;
import org.mobigraph.ingest.internal.matsim.EventFiles;
import org.mobigraph.ingest.internal.matsim.MatsimActivities;
import org.mobigraph.ingest.internal.matsim.MatsimEvents;
import org.mobigraph.ingest.internal.matsim.MatsimPopulation;
import org.mobigraph.ingest.internal.matsim.XmlFile;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.internal.text.Words;

/** Works out what each file is and which days it stands for, and reads them all into one graph. */
public final class VisitReader {
    private static final int[] WEEKDAYS = {0, 1, 2, 3, 4};
    private static final Pattern SATURDAY = Pattern.compile("(?i)(.*\\P{L})?(sa|sat|saturday|samstag)(\\P{L}.*)?");
    private static final Pattern SUNDAY = Pattern.compile("(?i)(.*\\P{L})?(so|su|sun|sunday|sonntag)(\\P{L}.*)?");

    private final VisitImportOptions options;
    private final Progress progress;
    private final Notes notes = new Notes();
    private final VisitCollector visits = new VisitCollector();
    private final Map<Source, Kind> kinds = new HashMap<>();
    private List<Source> sources = List.of();
    private int cycle = 1;

    private enum Kind {
        EVENTS,
        POPULATION,
        /** Households, or attributes of persons. */
        PEOPLE,
        ACTIVITIES,
        TABLE
    }

    /** Files that stand for some days of the cycle; null if their own times say which. */
    private record Part(List<Source> files, int @Nullable [] days) {}

    public VisitReader(VisitImportOptions options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    public VisitGraph read() {
        List<Path> besides = Stream.of(options.people(), options.places(), options.saturday(), options.sunday())
                .filter(Objects::nonNull)
                .toList();
        List<Source> files = new ArrayList<>(Sources.expand(options.paths(), besides, notes));
        List<Source> people = new ArrayList<>(
                Stream.ofNullable(options.people()).map(Sources::single).toList());
        boolean simulated =
                files.stream().map(this::kind).anyMatch(kind -> kind == Kind.EVENTS || kind == Kind.ACTIVITIES);
        people.addAll(files.stream()
                .filter(file -> kind(file) == Kind.PEOPLE || (simulated && kind(file) == Kind.POPULATION))
                .toList());
        files.removeAll(people);
        sources = files;
        people.forEach(this::readPeople);
        int listed = visits.graph.personCount();
        List<Part> parts = parts(files);
        List<BitSet> mentioned = parts.stream().map(this::readPart).toList();
        notes.conditions().refuseUnmet(options.columns());
        if (mentioned.stream().allMatch(BitSet::isEmpty)) {
            throw new BadInputException("There is no visit in " + Words.some(options.paths()) + ".");
        }
        if (listed > 0 && mentioned.stream().allMatch(persons -> persons.previousSetBit(listed - 1) < 0)) {
            throw new BadInputException(
                    "No person in " + people.get(0).name() + " has a visit. Do both use the same ids?");
        }
        if (listed > 0 && visits.graph.personCount() > listed) {
            notes.add("Persons with visits who are not in " + people.get(0).fileName() + ": "
                    + (visits.graph.personCount() - listed) + " (the first: " + visits.graph.personId(listed) + ").");
        }
        for (int index = 0; index < parts.size(); index++) {
            visits.keepHome(
                    mentioned.get(index),
                    Objects.requireNonNullElse(
                            parts.get(index).days(), IntStream.range(0, cycle).toArray()));
        }
        if (options.places() != null) {
            PeopleFile.readPlaces(
                    TableFile.of(Sources.single(options.places()), options.reading(), notes), visits.graph);
        }
        visits.report(notes);
        return visits.graph.build(cycle);
    }

    /** The files of visits that were read. */
    public List<Source> sources() {
        return sources;
    }

    /** What reading had to say. */
    public Notes notes() {
        return notes;
    }

    private List<Part> parts(List<Source> files) {
        List<Source> saturday = files.stream()
                .filter(file -> SATURDAY.matcher(file.fileName()).matches())
                .toList();
        List<Source> sunday = files.stream()
                .filter(file -> SUNDAY.matcher(file.fileName()).matches())
                .toList();
        boolean tables = files.stream().allMatch(file -> kind(file) == Kind.TABLE);
        if (options.saturday() != null && options.sunday() != null) {
            return week(files, List.of(Sources.single(options.saturday())), List.of(Sources.single(options.sunday())));
        }
        if (files.size() == 3 && saturday.size() == 1 && sunday.size() == 1 && !saturday.equals(sunday)) {
            return week(
                    files.stream()
                            .filter(file -> !saturday.contains(file) && !sunday.contains(file))
                            .toList(),
                    saturday,
                    sunday);
        }
        if (tables) {
            return List.of(new Part(files, null));
        }
        cycle = files.size();
        if (cycle > 1) {
            notes.add("The files are " + cycle
                    + " days in turn. For a week of weekdays, a Saturday and a Sunday, give ‹saturday› and ‹sunday›.");
        }
        return IntStream.range(0, cycle)
                .mapToObj(day -> new Part(List.of(files.get(day)), new int[] {day}))
                .toList();
    }

    private List<Part> week(List<Source> weekday, List<Source> saturday, List<Source> sunday) {
        cycle = 7;
        notes.add("A week from Monday: five times " + weekday.get(0).fileName() + ", then "
                + saturday.get(0).fileName() + " and " + sunday.get(0).fileName() + ".");
        return List.of(new Part(weekday, WEEKDAYS), new Part(saturday, new int[] {5}), new Part(sunday, new int[] {6}));
    }

    private BitSet readPart(Part part) {
        BitSet mentioned = new BitSet();
        VisitTables tables = new VisitTables(visits, options.timeUnit());
        for (Source file : part.files()) {
            Kind kind = kind(file);
            Source source = file.reporting(progress);
            if (kind == Kind.TABLE) {
                tables.read(TableFile.of(source, options.reading(), notes), options.columns());
            } else {
                mentioned.or(readSimulated(source, kind, requireNonNull(part.days())));
            }
        }
        int tableDays = tables.finish(part.days(), mentioned, notes);
        cycle = part.days() == null ? tableDays : cycle;
        return mentioned;
    }

    private BitSet readSimulated(Source file, Kind kind, int[] days) {
        notes.explain(
                kind.name(),
                () -> List.of(file.fileName() + ": one day of MATSim's " + Words.keyword(kind) + ", in seconds."));
        if (kind == Kind.EVENTS) {
            return MatsimEvents.read(file, options.reading(), notes, visits, days);
        }
        if (kind == Kind.ACTIVITIES) {
            return MatsimActivities.read(TableFile.of(file, options.reading(), notes), options.columns(), visits, days);
        }
        try (XmlFile xml = new XmlFile(file, options.reading(), notes)) {
            return MatsimPopulation.read(xml, visits, days);
        }
    }

    private void readPeople(Source file) {
        Kind kind = kind(file);
        if (kind == Kind.EVENTS || kind == Kind.ACTIVITIES) {
            throw file.problem("these are " + Words.keyword(kind)
                    + ", but ‹people› takes a MATSim population, its households or a table.");
        }
        if (kind == Kind.TABLE) {
            PeopleFile.readPeople(
                    TableFile.of(file.reporting(progress), options.reading(), notes),
                    options.peopleColumns(),
                    visits.graph);
            return;
        }
        try (XmlFile xml = new XmlFile(file.reporting(progress), options.reading(), notes)) {
            if (xml.next().equals("households")) {
                MatsimPopulation.readHouseholds(xml, visits.graph);
            } else {
                MatsimPopulation.read(xml, visits, new int[0]);
            }
        }
    }

    private Kind kind(Source file) {
        return kinds.computeIfAbsent(file, this::detect);
    }

    private Kind detect(Source file) {
        int first = file.firstCharacter();
        if (first == '{' || first == '[') {
            return Kind.EVENTS;
        }
        if (first != '<') {
            TableFile table = TableFile.of(file, options.reading(), new Notes());
            return EventFiles.areIn(table)
                    ? Kind.EVENTS
                    : MatsimActivities.areIn(table) && options.columns().roles().isEmpty()
                            ? Kind.ACTIVITIES
                            : Kind.TABLE;
        }
        try (XmlFile xml = new XmlFile(file, options.reading(), new Notes())) {
            String root = xml.next();
            return switch (root) {
                case "events" -> Kind.EVENTS;
                case "population", "plans" -> Kind.POPULATION;
                case "households", "objectAttributes" -> Kind.PEOPLE;
                default ->
                    throw xml.problem("this XML holds <" + root
                            + ">, but MATSim <events>, <population> or <households> are needed.");
            };
        }
    }
}

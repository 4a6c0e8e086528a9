package org.mobigraph.catalog;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.EnsembleRunner;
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
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.Workers;

/**
 * What a front end does for an analysis: it finds stored data, and turns the value of a file option into data. The
 * command line reads the file, and Cypher takes lists and maps.
 */
public interface Host {
    /** Data, with what reading it had to say. */
    record Noted<T>(T data, List<String> notes) {}

    /** A preset's name, with no content, or a JSON object under the name that messages should give it. */
    record Document(String name, @Nullable Map<?, ?> content) {}

    /**
     * How trip lengths are read.
     *
     * @param columns the user's word on a file's columns
     * @param modes the modes to keep; all if empty
     */
    record TripReading(@Nullable String columns, boolean miles, List<String> modes, boolean byMode) {}

    Workers workers(int threads);

    /** A data set's flows, or the rows of a query on it. */
    FlowSeries flows(String dataset, @Nullable String cypher);

    /**
     * The coarser region of each region, by its id.
     *
     * @param columns the user's word on a file's columns
     * @param conditions the COLUMN=VALUE that pick its rows
     */
    Map<String, Region> zones(Object given, Regions regions, @Nullable String columns, List<String> conditions);

    VisitGraph visits(String dataset);

    DatasetSettings settings(String dataset);

    Set<LocalDate> days(Object given);

    List<Event> events(Object given);

    List<Document> documents(Object given, List<String> presets);

    List<AgeCount> ages(Object given);

    /** Other labels for the regions, each with its region's id. */
    default Map<String, String> aliases(Object given, Regions regions) {
        throw new BadInputException("‹aliases› is for the command line. Store them with 'mobigraph import regions'.");
    }

    List<ContactMatrix> contacts(Object given);

    /** The first infected, by each region's id or name. */
    Map<String, Double> seeds(Object given);

    /** {@code budget} picks one of a file's plans. */
    WhatIf.Plan plan(Object given, @Nullable Double budget);

    /** A data set's cases, for some of its regions. */
    CaseCounts storedCases(String dataset, Regions regions);

    Noted<CaseCounts> cases(Object given, Regions regions, @Nullable String columns, boolean cumulative);

    /**
     * The data set that a value names, if it names one. Where a file has that name too, {@code preferStored} decides.
     */
    Optional<String> datasetNamed(Object given, boolean preferStored);

    /** By mode if that is asked for, and else all under the empty name. */
    Noted<Map<String, TripLengths>> trips(Object given, TripReading reading);

    /** Makes the runs of an ensemble, here or on a cluster. */
    Result withRunner(Workers workers, Function<EnsembleRunner, Result> analysis);

    void saveCommunities(String dataset, List<Membership> members);

    void saveOutbreak(String dataset, String name, List<Infection> infections, boolean replace);
}

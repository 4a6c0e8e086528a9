package org.mobigraph.queries.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Host;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.Store;
import org.mobigraph.model.AgeCount;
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
import org.mobigraph.queries.CypherFlows;

/** Gives an analysis what a procedure was called with: stored data, lists and maps. A query must never reach a file. */
record ProcedureHost(Store store, Map<String, @Nullable Object> parameters, BooleanSupplier cancelled) implements Host {
    @Override
    public Workers workers(int threads) {
        return new Workers(Math.min(Runtime.getRuntime().availableProcessors(), threads), (task, done, total) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("The query was cancelled.");
            }
        });
    }

    @Override
    public FlowSeries flows(String dataset, @Nullable String cypher) {
        return cypher == null
                ? store.flows(dataset)
                : CypherFlows.of(store, dataset, Query.of(cypher, parameters).until(cancelled));
    }

    @Override
    public Map<String, Region> zones(Object given, Regions regions, @Nullable String columns, List<String> conditions) {
        return ListedData.zones(given, regions);
    }

    @Override
    public VisitGraph visits(String dataset) {
        return store.visits(dataset);
    }

    @Override
    public DatasetSettings settings(String name) {
        return store.settings(name);
    }

    @Override
    public Set<LocalDate> days(Object given) {
        return CypherValues.list(given).stream()
                .map(each -> CypherValues.days("A day", each))
                .flatMap(range -> range.first().datesUntil(range.last().plusDays(1)))
                .collect(Collectors.toSet());
    }

    @Override
    public List<Event> events(Object given) {
        return CypherValues.list(given).stream()
                .map(each -> CypherValues.map("An event", each))
                .map(event -> new Event(
                        CypherValues.days("An event's date", event.get("date")).first(),
                        Objects.toString(event.get("label"), "")))
                .toList();
    }

    @Override
    public List<Document> documents(Object given, List<String> presets) {
        List<Document> documents = new ArrayList<>();
        for (Object each : CypherValues.list(given)) {
            documents.add(
                    each instanceof Map<?, ?> map
                            ? new Document("map " + (documents.size() + 1), map)
                            : new Document(String.valueOf(each), null));
        }
        return documents;
    }

    @Override
    public List<AgeCount> ages(Object given) {
        return ListedPeople.ages(given);
    }

    @Override
    public List<ContactMatrix> contacts(Object given) {
        return ListedPeople.contacts(given);
    }

    @Override
    public Map<String, Double> seeds(Object given) {
        return ListedPeople.seeds(given);
    }

    @Override
    public WhatIf.Plan plan(Object given, @Nullable Double budget) {
        return new WhatIf.Plan(CypherValues.list(given).stream()
                .map(each -> CypherValues.map("A link of ‹plan›", each))
                .map(link -> new WhatIf.Cut(
                        CypherValues.text("A link's 'origin'", link.get("origin")),
                        CypherValues.text("A link's 'destination'", link.get("destination")),
                        CypherValues.number("A link's 'factor'", link.get("factor"))))
                .toList());
    }

    @Override
    public CaseCounts storedCases(String name, Regions regions) {
        return store.cases(name).among(store.flows(name).regions(), regions);
    }

    @Override
    public Noted<CaseCounts> cases(Object given, Regions regions, @Nullable String columns, boolean cumulative) {
        return ListedData.cases(CypherValues.list(given), regions);
    }

    @Override
    public Optional<String> datasetNamed(Object given, boolean preferStored) {
        return given instanceof String name ? Optional.of(name) : Optional.empty();
    }

    @Override
    public Noted<Map<String, TripLengths>> trips(Object given, TripReading reading) {
        return ListedData.trips(CypherValues.list(given), reading);
    }

    @Override
    public Result withRunner(Workers workers, Function<EnsembleRunner, Result> analysis) {
        return analysis.apply(EnsembleRunner.on(workers));
    }

    @Override
    public void saveCommunities(String dataset, List<Membership> members) {
        throw new UnsupportedOperationException("Procedures only read");
    }

    @Override
    public void saveOutbreak(String dataset, String name, List<Infection> infections, boolean replace) {
        throw new UnsupportedOperationException("Procedures only read");
    }
}

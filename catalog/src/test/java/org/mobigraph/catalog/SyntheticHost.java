package org.mobigraph.catalog;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.Event;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Infection;
import org.mobigraph.model.Membership;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Visits;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.Workers;

/** A small synthetic country and town, which stand for any data set and any file. */
final class SyntheticHost implements Host {
    static final LocalDate MONDAY = LocalDate.of(2020, 3, 2);
    private static final int WEEKS = 7;
    private static final Regions REGIONS = Networks.regions(
            "a 0 90000 a; b 0.4 40000 a; c 1.1 20000 mid; d 1.9 60000 mid; e 3 30000 east; f 4.5 50000 east");
    private static final FlowSeries FLOWS = flows(1);

    /** What a call did beside its result. */
    final List<Object> effects = new ArrayList<>();

    int threads;
    boolean usedRunner;

    private static FlowSeries flows(long seed) {
        Random random = new Random(seed);
        double[][][][] weeks = new double[WEEKS][7][6][6];
        for (int day = 0; day < 7 * WEEKS; day++) {
            for (int pair = 0; pair < 36; pair++) {
                int apart = Math.abs(pair / 6 - pair % 6);
                double normal = pair == 5 ? 0 : 4000 / Math.pow(1 + apart, 3);
                weeks[day / 7][day % 7][pair / 6][pair % 6] =
                        Math.rint(normal * (day < 14 ? 1 : 0.7 - 0.08 * apart) * (0.6 + 0.8 * random.nextDouble()));
            }
        }
        return Networks.daily(REGIONS, weeks);
    }

    @Override
    public Workers workers(int count) {
        threads = count;
        return Workers.of(2);
    }

    @Override
    public FlowSeries flows(String dataset, String cypher) {
        return cypher == null && dataset.equals("country") ? FLOWS : flows(2);
    }

    @Override
    public Map<String, Region> zones(Object given, Regions regions, String columns, List<String> conditions) {
        throw new UnsupportedOperationException("Regions are merged by group here.");
    }

    @Override
    public VisitGraph visits(String dataset) {
        return Visits.random(1, 300, 1);
    }

    @Override
    public DatasetSettings settings(String dataset) {
        return DatasetSettings.NONE;
    }

    @Override
    public Set<LocalDate> days(Object given) {
        return Set.of(MONDAY.plusDays(1), MONDAY.plusDays(23));
    }

    @Override
    public List<Event> events(Object given) {
        return List.of(new Event(MONDAY.plusDays(14), "closure"));
    }

    @Override
    public List<Document> documents(Object given, List<String> presets) {
        return given.equals(List.of())
                ? List.of()
                : List.of(new Document(
                        presets.contains(given) ? given.toString() : presets.get(presets.size() - 1), null));
    }

    @Override
    public List<AgeCount> ages(Object given) {
        return List.of(new AgeCount(null, new AgeBand(0, 39), 2), new AgeCount(null, new AgeBand(40, AgeBand.OPEN), 3));
    }

    @Override
    public List<ContactMatrix> contacts(Object given) {
        return List.of(new ContactMatrix(
                "all",
                ages(given).stream().map(AgeCount::ages).toList(),
                List.of(List.of(9.0, 2.0), List.of(1.0, 3.0))));
    }

    @Override
    public Map<String, Double> seeds(Object given) {
        return Map.of("e", 30.0);
    }

    @Override
    public WhatIf.Plan plan(Object given, Double budget) {
        return new WhatIf.Plan(List.of(new WhatIf.Cut("a", "b", 0.1)));
    }

    @Override
    public CaseCounts storedCases(String dataset, Regions regions) {
        Random random = new Random(1);
        SortedMap<LocalDate, double[]> days = new TreeMap<>();
        for (int day = 0; day < 7 * WEEKS; day++) {
            double[] counts = new double[regions.size()];
            for (int region = 0; region < counts.length; region++) {
                counts[region] = Math.rint(
                        40 * Math.exp(-Math.pow((day - 20.0 - 4 * region) / 10, 2)) * (0.5 + random.nextDouble()));
            }
            days.put(MONDAY.plusDays(day), counts);
        }
        return new CaseCounts(days);
    }

    @Override
    public Noted<CaseCounts> cases(Object given, Regions regions, String columns, boolean cumulative) {
        return new Noted<>(storedCases("country", regions), List.of());
    }

    @Override
    public Optional<String> datasetNamed(Object given, boolean preferStored) {
        return Optional.of(given.toString()).filter("country"::equals);
    }

    @Override
    public Noted<Map<String, TripLengths>> trips(Object given, TripReading reading) {
        effects.add(reading);
        Random random = new Random(1);
        return new Noted<>(
                Map.of(
                        reading.byMode() ? "bus" : "",
                        TripLengths.of(DoubleStream.generate(() -> 20 * Math.exp(random.nextGaussian()))
                                .limit(200)
                                .toArray())),
                List.of());
    }

    @Override
    public Result withRunner(Workers workers, Function<EnsembleRunner, Result> analysis) {
        usedRunner = true;
        return analysis.apply(EnsembleRunner.on(workers));
    }

    @Override
    public void saveCommunities(String dataset, List<Membership> members) {
        effects.add(members);
    }

    @Override
    public void saveOutbreak(String dataset, String name, List<Infection> infections, boolean replace) {
        effects.add(name + replace);
    }

    @Override
    public Map<String, String> aliases(Object given, Regions regions) {
        return Map.of("Port", "e");
    }
}

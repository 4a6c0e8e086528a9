package org.mobigraph.ingest.synthetic;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.text.Words;

/**
 * A made-up country with a lockdown, as daily flow files.
 *
 * <p>Populations are log-normal. Flows follow a gravity rule, with extra long-distance traffic between large regions
 * and a few stray trips between any two, and each day's count is a Poisson draw. From the third week a lockdown takes a
 * third of the local trips and up to 96 % of the longest, and eases from the seventh.
 *
 * @param size the number of regions
 */
public record SyntheticCountry(int size, int days, long seed) {
    public static final LocalDate FIRST_DAY = LocalDate.of(2020, 2, 24);

    private static final int LOCKDOWN_DAY = 14;
    private static final int EASING_DAY = 42;
    private static final double POPULATION = 60e6;
    private static final double STRAY_TRIPS = 80_000;
    private static final double[] WEEKDAY_LEVEL = {1, 1.02, 1.02, 1.03, 1.1, 0.85, 0.65};
    private static final List<String> STEMS = List.of(
            "Al", "Bre", "Cor", "Dun", "El", "Fen", "Gal", "Hol", "Ist", "Kel", "Lun", "Mar", "Nor", "Os", "Pel", "Ros",
            "Sil", "Tor", "Val", "Wen");
    private static final List<String> ENDINGS =
            List.of("by", "dal", "ford", "holm", "mere", "mont", "port", "stad", "ton", "wick");

    public SyntheticCountry {
        Checks.between("‹size›", size, 2, 5000);
        Checks.between("‹days›", days, 1, 3660);
    }

    /** Writes {@code regions.csv}, {@code policies.csv}, and a file a day under {@code flows/}. */
    public void writeTo(Path folder, Progress progress) throws IOException {
        Memory.require((double) Float.BYTES * size * size, "A country of " + Words.count(size, "region"));
        SyntheticFolder.prepare(
                folder,
                "a country of " + size + " regions with a lockdown, seed " + seed + ".",
                Pattern.compile("flows/synthetic_[-\\d]+\\.csv"));
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        List<Region> regions = regions(random);
        writeRegions(regions, folder.resolve("regions.csv"));
        Files.writeString(
                folder.resolve("policies.csv"),
                "date,label\n" + FIRST_DAY.plusDays(LOCKDOWN_DAY) + ",Lockdown\n" + FIRST_DAY.plusDays(EASING_DAY)
                        + ",Easing\n");
        Regions country = Regions.of(regions);
        float[][] km = new float[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                km[from][to] = (float) country.distanceKm(from, to);
            }
        }
        Files.createDirectories(folder.resolve("flows"));
        for (int day = 0; day < days; day++) {
            try (Writer out =
                    Files.newBufferedWriter(folder.resolve("flows/synthetic_" + FIRST_DAY.plusDays(day) + ".csv"))) {
                writeDay(regions, km, day, random, out);
            }
            progress.report("Generating", day + 1L, days);
        }
    }

    private List<Region> regions(UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        int columns = (int) Math.ceil(Math.sqrt(size * 0.75));
        int rows = (size + columns - 1) / columns;
        List<Region> regions = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            double east = (index % columns + random.nextDouble(0.1, 0.9)) / columns;
            double north = (Math.floorDiv(index, columns) + random.nextDouble(0.1, 0.9)) / rows;
            // In the open Atlantic, where nobody will take it for a real country.
            GeoPoint centre =
                    new GeoPoint(fourDecimals(42 + 7 * north), fourDecimals(-38 + 7.5 * east + Math.sin(4 * north)));
            long population = Math.round(POPULATION / size * Math.exp(0.8 * normal.sample() - 0.32));
            String group = (north < 0.5 ? "South" : "North") + (east < 0.5 ? "west" : "east");
            regions.add(
                    new Region(String.format(Locale.ROOT, "%04d", index + 1), name(index), centre, population, group));
        }
        return regions;
    }

    private static double fourDecimals(double degrees) {
        return Math.rint(degrees * 1e4) / 1e4;
    }

    private static String name(int index) {
        int names = STEMS.size() * ENDINGS.size();
        String name =
                STEMS.get(index % STEMS.size()) + ENDINGS.get((index / STEMS.size() + 3 * index) % ENDINGS.size());
        return index < names ? name : name + " " + (index / names + 1);
    }

    private static void writeRegions(List<Region> regions, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,name,lat,lon,population,group\n");
            for (Region region : regions) {
                GeoPoint centre = requireNonNull(region.centre());
                out.write(region.id() + "," + region.name() + "," + centre.latitude() + "," + centre.longitude() + ","
                        + region.population() + "," + region.group() + "\n");
            }
        }
    }

    private void writeDay(List<Region> regions, float[][] km, int day, UniformRandomProvider random, Writer out)
            throws IOException {
        double strictness = Math.min(1, Math.max(0, (day - LOCKDOWN_DAY + 1) / 7.0))
                * (0.3 + 0.7 * Math.exp(-Math.max(0, day - EASING_DAY) / 21.0));
        double[] people = regions.stream()
                .mapToDouble(region -> requireNonNull(region.population()))
                .toArray();
        out.write("origin,destination,trips\n");
        for (int from = 0; from < size; from++) {
            // The rules bite harder towards the south.
            double local = strictness * (1 - 0.35 * from / size);
            for (int to = 0; to < size; to++) {
                double distance = km[from][to];
                double kept = (1 - 0.35 * local) * (1 - 0.94 * strictness * distance / (distance + 60));
                double mean = WEEKDAY_LEVEL[day % 7]
                        * kept
                        * (from == to ? 1.8 * people[from] : gravity(people[from], people[to], distance));
                int trips = PoissonSampler.of(random, mean).sample();
                if (trips > 0) {
                    out.write(regions.get(from).id() + "," + regions.get(to).id() + "," + trips + "\n");
                }
            }
        }
    }

    private double gravity(double origin, double destination, double km) {
        double product = origin * destination / POPULATION;
        double typical = POPULATION / size;
        double express = 2e-4 * Math.min(100, origin * destination / (typical * typical));
        double stray = Math.min(0.5, STRAY_TRIPS / size / size);
        return product * (30 * Math.exp(-km / 45) / (1 + km / 10) + express) + stray;
    }
}

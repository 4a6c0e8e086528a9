package org.mobigraph.epi.compartments.internal.country;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.arrays.Sums;
import org.mobigraph.model.internal.text.Words;

/** Sums a table of ages into the groups of the contact matrices. */
public final class AgeGrouping {
    private static final int MOST_GROUPS = 100;
    private static final int USUAL_GROUPS = 16;
    private static final int USUAL_WIDTH = 5;

    /** Where an open band has to be split, it is spread evenly up to this age. */
    private static final int OLDEST = 89;

    private final Regions regions;
    private final List<AgeCount> table;
    private final List<ContactMatrix> matrices;
    private final Set<String> warnings;

    public AgeGrouping(Regions regions, List<AgeCount> table, List<ContactMatrix> matrices, Set<String> warnings) {
        this.regions = regions;
        this.table = table;
        this.matrices = matrices;
        this.warnings = warnings;
    }

    public Ages ages() {
        List<String> settings = matrices.stream().map(ContactMatrix::setting).toList();
        if (table.isEmpty()
                && matrices.stream().anyMatch(matrix -> matrix.rows().size() > 1)) {
            throw new BadInputException(
                    "‹contacts› needs the number of people of each age. Give it with ‹ages›, or store a"
                            + " table of it with 'import regions'.");
        }
        if (Set.copyOf(settings).size() < settings.size()
                || (settings.size() > 1 && settings.contains(ContactMatrix.ALL))) {
            throw new BadInputException("‹contacts› has " + Words.and(settings)
                    + ", which would count contacts twice. Give one matrix of all, or one for each setting"
                    + " as in school=FILE.");
        }
        List<AgeBand> bands = table.isEmpty() ? List.of(AgeBand.ALL) : bands();
        Ages grouped =
                new Ages(bands, shares(bands), matrices.isEmpty() ? List.of(ContactMatrix.ALL) : settings, List.of());
        int[] population = regions.populations();
        double[] people = IntStream.range(0, bands.size())
                .mapToDouble(age -> grouped.people(age, population))
                .toArray();
        for (int age = 0; age < people.length; age++) {
            if (!(people[age] > 0)) {
                throw new BadInputException(
                        table.isEmpty()
                                ? "Nobody lives in these regions."
                                : "‹ages› has nobody aged " + bands.get(age) + ", which is one of the age groups.");
            }
        }
        if (matrices.isEmpty() && bands.size() > 1) {
            warnings.add("Without ‹contacts›, all ages mix evenly.");
        }
        return new Ages(
                bands,
                grouped.shares(),
                grouped.settings(),
                matrices.isEmpty()
                        ? List.<double[][]>of(even(people))
                        : matrices.stream()
                                .map(matrix -> reciprocal(matrix.rows(), people))
                                .toList());
    }

    private List<AgeBand> bands() {
        List<AgeBand> listed = table.stream()
                .map(AgeCount::ages)
                .distinct()
                .sorted(Comparator.comparingInt(AgeBand::first))
                .toList();
        int size = matrices.isEmpty() ? listed.size() : matrices.get(0).rows().size();
        List<List<AgeBand>> labelled = matrices.stream()
                .map(ContactMatrix::ages)
                .filter(ages -> !ages.isEmpty())
                .distinct()
                .toList();
        if (labelled.size() > 1
                || matrices.stream().anyMatch(matrix -> matrix.rows().size() != size)) {
            throw new BadInputException("The matrices in ‹contacts› must all have the same age groups.");
        }
        if (size > MOST_GROUPS) {
            throw new BadInputException(
                    "There are " + size + " age groups, and " + MOST_GROUPS + " is the limit. Give wider bands.");
        }
        if (labelled.isEmpty() && size != listed.size() && size != USUAL_GROUPS && size != 1) {
            throw new BadInputException("‹contacts› has " + size
                    + " groups and does not name them. Put labels such as 0-19 above its columns, or give ‹ages› in"
                    + " just those "
                    + size + " bands.");
        }
        List<AgeBand> bands = new ArrayList<>(
                !labelled.isEmpty()
                        ? labelled.get(0)
                        : size == listed.size()
                                ? listed
                                : IntStream.range(0, size)
                                        .mapToObj(at -> new AgeBand(USUAL_WIDTH * at, USUAL_WIDTH * (at + 1) - 1))
                                        .toList());
        requireApart(bands, labelled.isEmpty() ? "‹ages›" : "‹contacts›");
        bands.set(size - 1, new AgeBand(bands.get(size - 1).first(), AgeBand.OPEN));
        return List.copyOf(bands);
    }

    private static void requireApart(List<AgeBand> bands, String option) {
        for (int at = 1; at < bands.size(); at++) {
            if (bands.get(at).first() <= bands.get(at - 1).last()) {
                throw new BadInputException("In " + option + ", the ages " + bands.get(at - 1) + " and " + bands.get(at)
                        + " overlap or are out of order. Each age belongs in one band.");
            }
        }
    }

    /** A region without rows of its own has the country's shares, or else those of the other regions together. */
    private double[][] shares(List<AgeBand> bands) {
        Map<String, Integer> found = new HashMap<>();
        Map<Integer, List<AgeCount>> byRegion = table.stream()
                .collect(Collectors.groupingBy(
                        row -> row.region() == null ? -1 : found.computeIfAbsent(row.region(), this::find)));
        byRegion.values()
                .forEach(rows -> requireApart(
                        rows.stream()
                                .map(AgeCount::ages)
                                .distinct()
                                .sorted(Comparator.comparingInt(AgeBand::first))
                                .toList(),
                        "‹ages›"));
        byRegion.values().forEach(this::warnOfGaps);
        double[] national = table.isEmpty() ? new double[] {1} : sharesOf(byRegion.getOrDefault(-1, table), bands);
        List<String> lacking = IntStream.range(0, regions.size())
                .filter(region -> !byRegion.containsKey(region))
                .mapToObj(region -> regions.get(region).name())
                .toList();
        if (!found.isEmpty() && !byRegion.containsKey(-1) && !lacking.isEmpty()) {
            warnings.add(
                    "‹ages› has no rows for " + Words.some(lacking) + ", which get the shares of the others together.");
        }
        double[][] shares = new double[bands.size()][regions.size()];
        for (int region = 0; region < regions.size(); region++) {
            List<AgeCount> rows = byRegion.getOrDefault(region, List.of());
            double[] own = rows.stream().anyMatch(row -> row.people() > 0) ? sharesOf(rows, bands) : national;
            for (int age = 0; age < own.length; age++) {
                shares[age][region] = own[age];
            }
        }
        return shares;
    }

    private void warnOfGaps(List<AgeCount> rows) {
        List<AgeBand> gaps = new ArrayList<>();
        int next = 0;
        for (AgeBand band : rows.stream()
                .map(AgeCount::ages)
                .distinct()
                .sorted(Comparator.comparingInt(AgeBand::first))
                .toList()) {
            if (band.first() > next) {
                gaps.add(new AgeBand(next, band.first() - 1));
            }
            next = band.last() == AgeBand.OPEN ? AgeBand.OPEN : band.last() + 1;
        }
        if (!gaps.isEmpty()) {
            warnings.add("‹ages› has no row for the ages " + Words.some(gaps) + ", so nobody is taken to be that old.");
        }
    }

    private int find(String region) {
        try {
            return regions.find(region);
        } catch (BadInputException e) {
            throw new BadInputException("In ‹ages›: " + e.getMessage(), e);
        }
    }

    private double[] sharesOf(List<AgeCount> rows, List<AgeBand> bands) {
        double[] people = new double[bands.size()];
        for (AgeCount row : rows) {
            int first = row.ages().first();
            int last = row.ages().last() == AgeBand.OPEN
                    ? Math.max(first, OLDEST)
                    : row.ages().last();
            if (bands.stream().noneMatch(band -> band.holds(row.ages()))) {
                warnings.add("‹ages› has bands that span several age groups, and their people were spread evenly over"
                        + " the years.");
            }
            for (int year = first; year <= last; year++) {
                AgeBand one = new AgeBand(year, year);
                people[
                                IntStream.range(0, bands.size())
                                        .filter(age -> bands.get(age).holds(one))
                                        .findFirst()
                                        .orElseThrow(() -> new BadInputException("‹ages› has people aged " + one
                                                + ", who are in none of the groups of ‹contacts›."))] +=
                        row.people() / (last - first + 1);
            }
        }
        return Vectors.scaled(people, 1 / Sums.compensated(people));
    }

    private static double[][] even(double[] people) {
        return Stream.generate(() -> Vectors.scaled(people, 1 / Sums.compensated(people)))
                .limit(people.length)
                .toArray(double[][]::new);
    }

    private static double[][] reciprocal(List<List<Double>> contacts, double[] people) {
        return IntStream.range(0, people.length)
                .mapToObj(row -> IntStream.range(0, people.length)
                        .mapToDouble(column -> (contacts.get(row).get(column) * people[row]
                                        + contacts.get(column).get(row) * people[column])
                                / (2 * people[row]))
                        .toArray())
                .toArray(double[][]::new);
    }
}

package org.mobigraph.ingest.internal.regions;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.mobigraph.ingest.internal.header.Repeats;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.BadInputException;

/** One region's people by age and sex. Offices publish sums beside their parts, and each person must count once. */
final class Pyramid {
    private static final Pattern UNKNOWN_AGE =
            Pattern.compile("(?i)unk|.*(unknown|not stated|unspecified|unbekannt|no consta).*|ns|na");

    /** By the label of the age, then of the sex. Either is empty where the table does not tell it. */
    private final Map<String, Map<String, Double>> people = new LinkedHashMap<>();

    /** What the table says in the end. */
    record Sum(double people, List<AgeCount> ages) {}

    void add(String age, String sex, double count) {
        people.computeIfAbsent(age, key -> new LinkedHashMap<>()).merge(sex, count, Double::sum);
    }

    /** Counts are often rounded one by one. */
    private static boolean isAbout(double one, double other) {
        return Math.abs(one - other) <= 2 + 0.005 * other;
    }

    /** By its name, or else by being as large as the two or more others together. */
    private Optional<String> bothSexes() {
        Map<String, Double> sums = new LinkedHashMap<>();
        int most = people.values().stream().mapToInt(Map::size).max().orElse(0);
        people.values().stream()
                .filter(bySex -> bySex.size() == most)
                .forEach(bySex -> bySex.forEach((sex, count) -> sums.merge(sex, count, Double::sum)));
        double all = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        return sums.keySet().stream()
                .filter(sex -> Repeats.isWhole(sex) || sex.matches("(?i)|t|persons|men and women"))
                .findFirst()
                .or(() -> sums.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .filter(largest -> sums.size() > 2
                                && isAbout(2 * largest.getValue(), all)
                                && sums.values().stream()
                                                .filter(sum -> sum > 0.05 * all)
                                                .count()
                                        > 2)
                        .map(Map.Entry::getKey));
    }

    Sum sum(Function<String, BadInputException> problem) {
        String both = bothSexes().orElse("");
        Map<AgeBand, Double> bands =
                new TreeMap<>(Comparator.comparingInt(AgeBand::first).thenComparingInt(AgeBand::last));
        Map<String, Double> others = new LinkedHashMap<>();
        people.forEach((age, bySex) -> {
            double count = bySex.getOrDefault(
                    both,
                    bySex.values().stream().mapToDouble(Double::doubleValue).sum());
            // The US Census codes all ages as 999.
            AgeBand.parse(age)
                    .filter(band -> band.first() < 150)
                    .ifPresentOrElse(band -> bands.putIfAbsent(band, count), () -> others.put(age, count));
        });
        Optional.ofNullable(others.remove("Y_OPEN"))
                .ifPresent(count -> bands.put(
                        new AgeBand(
                                1
                                        + bands.keySet().stream()
                                                .mapToInt(AgeBand::last)
                                                .filter(last -> last < AgeBand.OPEN)
                                                .max()
                                                .orElse(-1),
                                AgeBand.OPEN),
                        count));
        List<AgeCount> ages = finest(List.copyOf(bands.keySet()), problem).stream()
                .map(band -> new AgeCount(null, band, bands.getOrDefault(band, 0.0)))
                .toList();
        double known = ages.stream().mapToDouble(AgeCount::people).sum();
        double sum = known
                + others.entrySet().stream()
                        .filter(other -> UNKNOWN_AGE.matcher(other.getKey()).matches())
                        .mapToDouble(Map.Entry::getValue)
                        .sum();
        others.keySet().removeIf(UNKNOWN_AGE.asMatchPredicate());
        others.forEach((age, count) -> {
            if (!age.isEmpty() && !Repeats.isWhole(age) && !isAbout(count, sum)) {
                throw problem.apply(Cells.quoted(age)
                        + " is no age, and no sum of the others. Write a year, or a band such as 0-19 or 65+.");
            }
        });
        return new Sum(others.values().stream().findFirst().orElse(sum), ages);
    }

    /** Without the bands that others make up in full, and then without those that lie within one that is left. */
    private static List<AgeBand> finest(List<AgeBand> all, Function<String, BadInputException> problem) {
        List<AgeBand> whole = all.stream().filter(band -> !isMadeUp(band, all)).toList();
        List<AgeBand> left = whole.stream()
                .filter(band -> whole.stream().noneMatch(other -> !other.equals(band) && other.holds(band)))
                .toList();
        for (int at = 1; at < left.size(); at++) {
            if (left.get(at).first() <= left.get(at - 1).last()) {
                throw problem.apply("the ages " + left.get(at - 1) + " and " + left.get(at)
                        + " overlap, so their people cannot be added. If a band ends below its"
                        + " second number, write it as [0,5).");
            }
        }
        return left;
    }

    /** {@code all} are in order. An open band counts as made up once its parts reach 100. */
    private static boolean isMadeUp(AgeBand band, List<AgeBand> all) {
        BitSet reached = new BitSet();
        reached.set(band.first());
        all.stream()
                .filter(part -> !part.equals(band) && band.holds(part) && reached.get(part.first()))
                .forEach(part -> reached.set(part.last() + 1));
        return reached.get(band.last() + 1)
                || (band.last() == AgeBand.OPEN && reached.length() > Math.max(100, band.first() + 1));
    }
}

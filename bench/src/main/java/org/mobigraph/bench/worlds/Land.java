package org.mobigraph.bench.worlds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;

/** Towns scattered over about 400 by 400 km, with populations as unequal as those of provinces. */
public final class Land {
    public static final LocalDate FIRST_MONDAY = LocalDate.of(2020, 3, 2);

    private final Regions regions;
    private final GeoPoint[] places;
    private final double[] people;

    /** A value for each ordered pair of towns. */
    @FunctionalInterface
    public interface ByPair {
        double of(int from, int to);
    }

    public Land(int size, Dice dice) {
        places = new GeoPoint[size];
        people = new double[size];
        List<Region> towns = new ArrayList<>();
        for (int town = 0; town < size; town++) {
            places[town] = freePlace(town, 100 / Math.sqrt(size), dice);
            people[town] = Math.rint(500_000 * dice.factor(0.8));
            String id = String.format(Locale.ROOT, "%03d", town);
            towns.add(new Region(id, "Town " + id, places[town], (long) people[town], null));
        }
        regions = Regions.of(towns);
    }

    /** Regions have an area, so their centres keep a distance. */
    private GeoPoint freePlace(int taken, double leastKm, Dice dice) {
        return Stream.generate(() -> new GeoPoint(dice.between(44, 47.6), dice.between(8, 13.2)))
                .filter(place -> Arrays.stream(places, 0, taken).allMatch(other -> other.distanceKm(place) >= leastKm))
                .findFirst()
                .orElseThrow();
    }

    public static WeekId week(int number) {
        return WeekId.of(FIRST_MONDAY.plusWeeks(number));
    }

    public int size() {
        return people.length;
    }

    public Regions regions() {
        return regions;
    }

    public double people(int town) {
        return people[town];
    }

    public double km(int from, int to) {
        return places[from].distanceKm(places[to]);
    }

    /** One of four quarters, cut along the meridian and the parallel or, if {@code turned}, along the diagonals. */
    public int quarter(int town, boolean turned) {
        double north = (places[town].latitude() - 45.8) / 3.6;
        double east = (places[town].longitude() - 10.6) / 5.2;
        return ((turned ? north + east : north) > 0 ? 2 : 0) + ((turned ? north - east : east) > 0 ? 1 : 0);
    }

    public double[][] matrix(ByPair value) {
        double[][] matrix = new double[size()][size()];
        for (int from = 0; from < size(); from++) {
            for (int to = 0; to < size(); to++) {
                matrix[from][to] = value.of(from, to);
            }
        }
        return matrix;
    }

    /** Trips a day between distinct towns, scaled so that {@code share} of the people make one. */
    public double[][] gravity(double origin, double destination, DoubleUnaryOperator byKm, double share) {
        double[][] weights = matrix((from, to) -> from == to
                ? 0
                : Math.pow(people[from], origin)
                        * Math.pow(people[to], destination)
                        * byKm.applyAsDouble(km(from, to)));
        double scale = share
                * Arrays.stream(people).sum()
                / Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum();
        return matrix((from, to) -> scale * weights[from][to]);
    }

    /** Each pair's flows times a factor of its own, the same in both directions. */
    public double[][] scattered(double[][] flows, double sigma, Dice dice) {
        double[][] factors = matrix((from, to) -> from < to ? dice.factor(sigma) : 0);
        return matrix(
                (from, to) -> flows[from][to] * (from == to ? 1 : factors[Math.min(from, to)][Math.max(from, to)]));
    }
}

package org.mobigraph.report.internal.maps;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.WeekId;
import org.mobigraph.report.internal.charts.Axis;

/**
 * The positions of a slider.
 *
 * @param x each one's place on the axis of a region's chart
 * @param first the one that is shown first
 */
public record Steps(Axis axis, double[] x, List<String> labels, int first) {
    public static final Steps ONE = new Steps(Axis.linear(""), new double[1], List.of(""), 0);

    /** A page has room for about this many values of regions. */
    private static final int MOST_VALUES = 450_000;

    private static final int MOST_DAYS = 150;
    private static final int LONGEST_GAP_WEEKS = 6;

    /** By date, unless the weeks lie far apart. */
    public static Steps ofWeeks(List<WeekId> weeks, @Nullable WeekId shown) {
        boolean dated = !weeks.get(0).isStatic()
                && IntStream.range(1, weeks.size())
                        .allMatch(at -> ChronoUnit.WEEKS.between(
                                        weeks.get(at - 1).monday(),
                                        weeks.get(at).monday())
                                <= LONGEST_GAP_WEEKS);
        return new Steps(
                dated
                        ? new Axis("Week, by its Monday", Axis.Scale.DATE)
                        : Axis.linear("Week (its number in the data set)"),
                IntStream.range(0, weeks.size())
                        .mapToDouble(
                                at -> dated ? (double) weeks.get(at).monday().toEpochDay() : at + 1.0)
                        .toArray(),
                weeks.stream()
                        .map(week -> week.isStatic() ? "" : week + ", from " + week.monday())
                        .toList(),
                shown == null ? 0 : Math.max(0, weeks.indexOf(shown)));
    }

    /** Evenly spaced days from 0 to the last, as many as a page has room for with so many values on each. */
    public static List<Integer> days(int last, int valuesADay) {
        int stride = 1 + last / Math.max(2, Math.min(MOST_DAYS, MOST_VALUES / valuesADay));
        return IntStream.iterate(0, day -> day <= last, day -> day + stride)
                .boxed()
                .toList();
    }

    /** {@code start} is the date of day 0, if it has one. */
    public static Steps ofDays(List<Integer> days, @Nullable LocalDate start, double shown) {
        return new Steps(
                start == null ? Axis.linear("Time (days)") : Axis.DATE,
                days.stream()
                        .mapToDouble(day -> start == null ? day : (double) (start.toEpochDay() + day))
                        .toArray(),
                days.stream()
                        .map(day -> "Day " + day + (start == null ? "" : ", " + start.plusDays(day)))
                        .toList(),
                (int) Math.max(0, days.stream().filter(day -> day <= shown).count() - 1));
    }
}

package org.mobigraph.model;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A calendar week, and those of its days that the data cover. The static week has none. */
public record Week(WeekId id, List<LocalDate> days) {
    public static final Week STATIC = new Week(WeekId.STATIC, List.of());

    public Week {
        days = days.stream().distinct().sorted().toList();
        if (days.isEmpty() != id.isStatic() || !days.stream().map(WeekId::of).allMatch(id::equals)) {
            throw new IllegalArgumentException(days + " are not days of " + id);
        }
    }

    /** The week that these days belong to. */
    public static Week of(Collection<LocalDate> days) {
        return new Week(WeekId.of(days.iterator().next()), List.copyOf(days));
    }

    /** A day's place in its week: 0 for Monday, 6 for Sunday. */
    public static int weekday(LocalDate day) {
        return day.getDayOfWeek().getValue() - 1;
    }

    /** The days that count: those present, less the holidays. */
    public List<LocalDate> daysWithout(Set<LocalDate> holidays) {
        return days.stream().filter(day -> !holidays.contains(day)).toList();
    }

    /** The places in the week of the days that count. The static week keeps its flows in Monday's place. */
    int[] weekdaysWithout(Set<LocalDate> holidays) {
        return id.isStatic()
                ? new int[] {0}
                : daysWithout(holidays).stream().mapToInt(Week::weekday).toArray();
    }
}

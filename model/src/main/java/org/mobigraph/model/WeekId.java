package org.mobigraph.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.IsoFields;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An ISO calendar week such as {@code 2020-W13}, or {@code static} for an undated network. */
public final class WeekId implements Comparable<WeekId> {
    public static final WeekId STATIC = new WeekId("static");

    private static final Pattern FORM = Pattern.compile("(\\d{4})-?[Ww](\\d{1,2})");

    private final String text;

    private WeekId(String text) {
        this.text = text;
    }

    public static WeekId of(LocalDate day) {
        return of(day.get(IsoFields.WEEK_BASED_YEAR), day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    }

    private static WeekId of(int year, int week) {
        // String.format would cost every command's start some 30 ms.
        String digits = Integer.toString(year);
        return new WeekId("0".repeat(Math.max(0, 4 - digits.length())) + digits + (week < 10 ? "-W0" : "-W") + week);
    }

    /** Reads "2020-W09", "2020w9", "static", or any date of the week as "2020-02-24". */
    public static WeekId parse(String typed) {
        return tryParse(typed)
                .orElseThrow(() -> new BadInputException("'" + typed + "' is not a week. Write it as 2020-W13."));
    }

    static Optional<WeekId> tryParse(String typed) {
        if (typed.equalsIgnoreCase(STATIC.text)) {
            return Optional.of(STATIC);
        }
        Matcher form = FORM.matcher(typed);
        if (form.matches()) {
            WeekId week = of(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
            return Optional.of(week).filter(id -> of(id.monday()).equals(id));
        }
        try {
            return Optional.of(of(LocalDate.parse(typed)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public boolean isStatic() {
        return equals(STATIC);
    }

    public LocalDate monday() {
        if (isStatic()) {
            throw new IllegalStateException("A static network has no dates");
        }
        // 4 January is in week 1 of every year.
        return LocalDate.of(Integer.parseInt(text.substring(0, 4)), 1, 4)
                .with(DayOfWeek.MONDAY)
                .plusWeeks(Integer.parseInt(text.substring(6)) - 1L);
    }

    @Override
    public int compareTo(WeekId other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeekId week && text.equals(week.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}

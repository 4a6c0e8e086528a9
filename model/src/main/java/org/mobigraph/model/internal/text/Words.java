package org.mobigraph.model.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.BadInputException;

/** Numbers and lists as they stand in a sentence, the same in every locale. */
public final class Words {
    private static final int LISTED = 8;

    private Words() {}

    /** "1 day", "1,200 days". */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<?> items) {
        String first = items.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > LISTED ? first + " and " + (items.size() - LISTED) + " more" : first;
    }

    public static String all(Collection<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** "A, B and C"; of many, the first few. */
    public static String and(List<?> items) {
        return items.size() < 2 || items.size() > LISTED
                ? some(items)
                : all(items.subList(0, items.size() - 1)) + " and " + items.get(items.size() - 1);
    }

    /** Days in ascending order, with those that follow one another as "2020-03-02..2020-03-05". */
    public static List<String> runsOf(Collection<LocalDate> sorted) {
        List<LocalDate> days = List.copyOf(sorted);
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < days.size(); end++) {
            if (end + 1 == days.size()
                    || !days.get(end + 1).equals(days.get(end).plusDays(1))) {
                runs.add(start == end ? days.get(end).toString() : days.get(start) + ".." + days.get(end));
                start = end + 1;
            }
        }
        return runs;
    }

    /** A share as "12.3 %", or as "0.036 %" where that would read as none. */
    public static String percent(double share) {
        if (share != 0 && Math.abs(share) < 0.0005) {
            return rounded(100 * share, 2) + " %";
        }
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }

    /** A count's share as "63 %", which reads as none or all only if it is. */
    public static String wholePercent(long count, long all) {
        long rounded = Math.round(100.0 * (double) count / (double) all);
        return (rounded == 0 && count > 0
                        ? "under 1"
                        : rounded == 100 && count < all ? "over 99" : String.valueOf(rounded))
                + " %";
    }

    /** A relative change as "rose by 12.3 %", "fell by 4.0 %" or "stayed the same". */
    public static String movement(double change) {
        if (isUnseen(change)) {
            return "stayed the same";
        }
        return (change > 0 ? "rose by " : "fell by ") + percent(Math.abs(change));
    }

    /** Whether a relative change would be printed as 0.0 %. */
    public static boolean isUnseen(double change) {
        return Math.abs(change) < 0.0005;
    }

    /** A mean and its standard error, to the error's second digit, as "12.34 ± 0.56"; without an error, the mean. */
    public static String withError(double value, double error) {
        if (!(error > 0)) {
            return rounded(value);
        }
        int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(error)));
        return fixed(value, decimals) + " ± " + fixed(error, decimals);
    }

    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** "Monday". */
    public static String weekday(DayOfWeek day) {
        return day.name().charAt(0) + keyword(day).substring(1);
    }

    /** Three significant digits. */
    public static String rounded(double value) {
        return rounded(value, 3);
    }

    /** So many significant digits, but every digit before the point. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        double size = Math.abs(value);
        if (size >= 1e15 || (size > 0 && size < 1e-4)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
                    .replaceFirst("\\.?0*e(-?)\\+?0?", "e$1");
        }
        if (size >= 1000) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A table's cell for a reader: four significant digits, and a dash where it is missing. */
    public static String cell(@Nullable Object cell) {
        return cell instanceof Double number ? rounded(number, 4) : Objects.toString(cell, "-");
    }

    /** The shortest text that reads back as the same number; a whole number has no point. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        double size = Math.abs(value);
        if (size >= 1e-3 && size < 1e7) {
            return Double.toString(value);
        }
        return size >= 1e-5 && size < 1e15
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value).replace('E', 'e');
    }

    /** An enum constant as users type it: {@code ONE_WAY} is "one-way". */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant of an enum that a user names by its keyword, in any case. */
    public static <T> T constant(Class<T> type, String typed) {
        List<String> keywords = Arrays.stream(type.getEnumConstants())
                .map(each -> keyword((Enum<?>) each))
                .toList();
        int index = keywords.indexOf(typed.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new BadInputException("'" + typed + "' is not one of: " + all(keywords) + ".");
        }
        return type.getEnumConstants()[index];
    }
}

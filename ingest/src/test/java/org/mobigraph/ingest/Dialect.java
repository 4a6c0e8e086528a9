package org.mobigraph.ingest;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.mobigraph.model.BadInputException;

/** One of the ways in which people save a table. */
record Dialect(
        String separator,
        boolean quoted,
        String lineEnd,
        String encoding,
        String above,
        String below,
        String dates,
        String numbers) {
    static Arbitrary<Dialect> any() {
        return Combinators.combine(
                        Arbitraries.of(",", ";", "\t", "|"),
                        Arbitraries.of(false, true),
                        Arbitraries.of("\n", "\r\n", "\r"),
                        Arbitraries.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"),
                        Arbitraries.of(
                                "",
                                "",
                                "Synthetic data\n",
                                "Trips, by day and region\n\n",
                                "# made up\n# for a test\n",
                                "Table 7\nYear~2020\n\n"),
                        Arbitraries.of("", "", "\n", "\n\nSource: a test of ours\n"),
                        Arbitraries.of(
                                "yyyy-MM-dd",
                                "yyyyMMdd",
                                "dd.MM.yyyy",
                                "M/d/yyyy",
                                "dd/MM/yyyy",
                                "d MMM yyyy",
                                "MMMM d, yyyy",
                                "yyyy-MM-dd '00:00:00'"),
                        Arbitraries.of(
                                "en 0.##", "en #,##0.00", "de 0.##", "de #,##0.00", "fr #,##0.0#", "de-CH #,##0.##"))
                .as(Dialect::new);
    }

    String date(LocalDate day) {
        return DateTimeFormatter.ofPattern(dates, Locale.ENGLISH).format(day);
    }

    String number(double value) {
        return new DecimalFormat(
                        numbers.split(" ")[1],
                        DecimalFormatSymbols.getInstance(Locale.forLanguageTag(numbers.split(" ")[0])))
                .format(value)
                .replace('\u202f', ' ');
    }

    String text(List<List<String>> rows) {
        return (above.replace("~", separator)
                        + rows.stream()
                                .map(row -> row.stream()
                                        .map(cell -> quoted || cell.contains(separator) || cell.contains("\"")
                                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                                : cell)
                                        .collect(Collectors.joining(separator)))
                                .collect(Collectors.joining("\n"))
                        + below)
                .replace("\n", lineEnd);
    }

    /** A question on the order of dates or the decimal mark gets its answer, as from a user. */
    <T> T read(Function<ReadOptions, T> reader) {
        try {
            return reader.apply(ReadOptions.DETECT);
        } catch (BadInputException e) {
            if (!e.getMessage().contains("Give ‹dateOrder›") && !e.getMessage().contains("Give the decimal mark")) {
                throw e;
            }
            return reader.apply(new ReadOptions(
                    numbers.matches("(de|fr) .*") ? ReadOptions.DecimalMark.COMMA : ReadOptions.DecimalMark.POINT,
                    dates.startsWith("M") ? ReadOptions.DateOrder.MDY : ReadOptions.DateOrder.DMY,
                    null));
        }
    }
}

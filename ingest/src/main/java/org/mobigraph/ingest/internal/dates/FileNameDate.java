package org.mobigraph.ingest.internal.dates;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions.DateOrder;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.internal.text.Words;

/** The day that a file's partition gives it, or else its name, or else the name of a folder above it. */
public final class FileNameDate {
    private static final Pattern DATE = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d([-_.])\\d\\d?\\2\\d\\d?"
            + "|(?:19|20)\\d{6}|\\d\\d([-_.])\\d\\d\\3(?:19|20)\\d\\d)(?!\\d)");

    private FileNameDate() {}

    /** The ids that Spark and Athena give their files. Athena's start with the day of the query. */
    private static final Pattern JOB_ID =
            Pattern.compile("(?i)\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|\\d{8}_\\d{6}_\\d{5}_\\w{5}"
                    + "|(?=\\d*[a-f])\\p{XDigit}{16,}");

    private static final Pattern NESTED = Pattern.compile("(?<=^|/)((?:19|20)\\d\\d)/(\\d\\d?)/(\\d\\d?)/");

    public static Optional<LocalDate> of(Source source, @Nullable DateOrder order) {
        Map<String, String> folders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        folders.putAll(source.partitions());
        return ofDayPartition(folders)
                .or(() -> only(source, dates(source.fileName())))
                .or(() -> only(
                        source,
                        folders.values().stream()
                                .filter(DateText::hasShape)
                                .distinct()
                                .toList()))
                .or(() ->
                        only(source, dates(NESTED.matcher(source.relativeName()).replaceFirst("$1-$2-$3/"))))
                .map(text -> parse(source, text, order));
    }

    /** Whether its name has a time to the second, as a download's has. */
    public static boolean hasSeconds(Source source) {
        return Pattern.compile("\\d\\d[-_T ]\\d\\d[-_.]?\\d\\d[-_.]?(?!00)\\d\\d(?!\\d)")
                .matcher(DATE.matcher(source.fileName()).replaceFirst("00"))
                .find();
    }

    private static Optional<String> only(Source source, List<String> dates) {
        if (dates.size() > 1) {
            throw source.problem("its name holds several dates (" + Words.all(dates)
                    + "). Add a date column, or give the day with ‹date›.");
        }
        return dates.stream().findFirst();
    }

    private static List<String> dates(String name) {
        return DATE.matcher(JOB_ID.matcher(name).replaceAll(" "))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    private static Optional<String> ofDayPartition(Map<String, String> folders) {
        return Stream.of("date", "day", "dt", "ds")
                .map(key -> folders.getOrDefault(key, ""))
                .filter(DateText::hasShape)
                .findFirst()
                .or(() -> Optional.of(folders.get("year") + "-" + folders.get("month") + "-" + folders.get("day"))
                        .filter(text -> folders.keySet().containsAll(List.of("year", "month", "day"))));
    }

    private static LocalDate parse(Source source, String text, @Nullable DateOrder given) {
        DateOrder order = DateOrder.DMY;
        if (!DateText.parse(text, DateOrder.DMY).equals(DateText.parse(text, DateOrder.MDY))) {
            order = Optional.ofNullable(given)
                    .or(() -> DateText.evidence(text))
                    .orElseThrow(() -> source.problem(DateColumn.ambiguity(text)));
        }
        return DateText.parse(text, order)
                .orElseThrow(() -> source.problem(Cells.quoted(text) + " in its name is not a possible date."))
                .first();
    }
}

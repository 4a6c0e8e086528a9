package org.mobigraph.ingest.internal.rows;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.FileForm;
import org.mobigraph.ingest.internal.files.ForeignForms;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.spreadsheets.Workbook;
import org.mobigraph.model.BadInputException;

/** A file that holds a table, with the ways in which it might be split into cells, likeliest first. */
public record TableFile(Source source, List<Reading> readings, ReadOptions options, Notes notes) {
    private static final int SAMPLE_ROWS = 60;

    private static final Pattern PADDED_QUOTE = Pattern.compile("[,;|\\t] +\"|(?m)^ +\"");

    public static TableFile of(Source source, ReadOptions options, Notes notes) {
        try {
            Source byRow = source.countedIn("row");
            return switch (FileForm.of(source)) {
                case TEXT -> new TableFile(source, textReadings(source, options, notes), options, notes);
                case ZIP -> new TableFile(byRow, Workbook.readings(byRow, notes), options, notes);
                case PARQUET -> new TableFile(byRow, List.of(ParquetRows.reading(byRow, notes)), options, notes);
                case SHAPEFILE, SQLITE ->
                    throw source.problem("this is a Shapefile or a database, but a table is needed here.");
                case OLD_EXCEL ->
                    throw source.problem(
                            "this is an Excel file of the old format, or has a password. Save it as xlsx or CSV.");
            };
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** Of rows whose numbers a reader has written out itself. */
    public static TableFile typed(Source source, Reading.Opener rows, ReadOptions options, Notes notes) {
        try {
            return new TableFile(
                    source, List.of(new Reading(firstRows(rows.open()), rows, Reading.Marks.POINT)), options, notes);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    public boolean isEmpty() {
        return readings.stream().allMatch(reading -> reading.start().isEmpty());
    }

    /**
     * Whether another separator splits many more rows evenly, so that this one only stands in some numbers or names.
     */
    public boolean splitsFarBetterThan(Reading reading) {
        return reading.marks() != Reading.Marks.POINT
                && reading.evenRows() > 0
                && readings.stream().anyMatch(other -> 2 * other.evenRows() > 3 * reading.evenRows());
    }

    /** The same file, for a publisher whose numbers have a decimal point whatever the separator. */
    public TableFile withLikelyPoint() {
        return new TableFile(
                source,
                readings.stream()
                        .map(reading -> reading.marks() == Reading.Marks.OPEN
                                ? new Reading(reading.start(), reading.opener(), Reading.Marks.LIKELY_POINT)
                                : reading)
                        .toList(),
                options,
                notes);
    }

    /** Names the limit, if that is why the first rows could not be split. */
    public void refusePastLimit() {
        for (Reading reading : readings) {
            try (Rows rows = reading.opener().open()) {
                for (int row = 0;
                        row <= reading.start().size() && reading.start().size() < SAMPLE_ROWS;
                        row++) {
                    if (rows.next() == null) {
                        break;
                    }
                }
            } catch (BadInputException e) {
                if (String.valueOf(e.getMessage()).endsWith(Limits.WORDS)) {
                    throw e;
                }
            } catch (IOException e) {
                throw source.unreadable(e);
            }
        }
    }

    private static List<Reading> textReadings(Source source, ReadOptions options, Notes notes) throws IOException {
        ForeignForms.refuseText(source, options);
        String sample = firstLines(source, options);
        boolean padded = PADDED_QUOTE.matcher(sample).find();
        Function<Character, Reading> split = separator -> new Reading(
                firstRows(new DelimitedRows(source, new StringReader(sample), separator, padded)),
                () -> new DelimitedRows(source, new TextDecoder(source, options.encoding(), notes), separator, padded),
                separator == ',' ? Reading.Marks.LIKELY_POINT : Reading.Marks.OPEN);
        return Separators.readings(sample, split);
    }

    private static String firstLines(Source source, ReadOptions options) throws IOException {
        StringBuilder sample = new StringBuilder();
        try (Reader text = new BufferedReader(new TextDecoder(source, options.encoding(), new Notes()))) {
            int lines = 0;
            int lineStart = 0;
            for (int c = text.read(); c >= 0 && lines < SAMPLE_ROWS; c = text.read()) {
                if (c != '\n' && c != '\r') {
                    sample.append((char) c);
                } else if (lineStart < sample.length() || lineStart < Limits.LINE_CHARACTERS) {
                    lines += lineStart < sample.length() ? 1 : 0;
                    lineStart = sample.append((char) c).length();
                }
                if (sample.length() - lineStart > Limits.LINE_CHARACTERS) {
                    throw source.lineTooLong(lines + 1L);
                }
                if (lines > 2 && lineStart > Limits.LINE_CHARACTERS / 4) {
                    break;
                }
            }
        }
        return sample.toString();
    }

    public static List<Row> firstRows(Rows rows) {
        List<Row> start = new ArrayList<>();
        try (rows) {
            for (Row row = rows.next(); row != null && start.size() < SAMPLE_ROWS; row = rows.next()) {
                start.add(row);
            }
            return start;
        } catch (IOException | BadInputException e) {
            // The sample may end inside quotes, or the separator be wrong. A real fault shows again on reading.
            return start;
        }
    }
}

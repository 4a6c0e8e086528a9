package org.mobigraph.ingest.internal.rows;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;

/** Rows of text with a separator between the cells. A space as the separator stands for any run of them. */
final class DelimitedRows implements Rows {
    /** Appended as a last line. If it does not come back as a row, an open quote has swallowed the file's end. */
    private static final String END = "\0";

    private final Source source;
    private final char separator;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private long line;

    DelimitedRows(Source source, Reader text, char separator, boolean paddedQuotes) {
        this.source = source;
        this.separator = separator;
        reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!paddedQuotes)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .maxBufferSize(Limits.LINE_CHARACTERS)
                .ofCsvRecord(new Prepared(text));
        records = reader.iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
        for (CsvRecord record = nextRecord(); record != null; record = nextRecord()) {
            line = record.getStartingLineNumber();
            int count = record.getFieldCount();
            String last = record.getField(count - 1);
            if (last.indexOf(END.charAt(0)) >= 0) {
                if (count == 1 && last.equals(END)) {
                    return null;
                }
                throw source.problem(line, "a quote (\") is opened and never closed.");
            }
            if (count > Limits.COLUMNS) {
                throw tooWide(line);
            }
            List<String> cells = new ArrayList<>(count);
            for (int column = 0; column < count; column++) {
                cells.add(Cells.unguarded(Cells.trim(record.getField(column))));
            }
            Row row = new Row(line, cells);
            if (row.width() > 0) {
                return row;
            }
        }
        return null;
    }

    private @Nullable CsvRecord nextRecord() throws IOException {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException cause) {
                throw cause;
            }
            if (e.getCause() != null
                    && String.valueOf(e.getCause().getMessage()).contains("fields")) {
                throw tooWide(line + 1);
            }
            throw source.problem(
                    line + 1,
                    "this cannot be read as a row. A quote (\") may be misplaced, or the row is beyond the limit of "
                            + Limits.LINE_CHARACTERS + " characters.");
        }
    }

    @Override
    public long lastLine() {
        return line - 1;
    }

    private BadInputException tooWide(long where) {
        return source.problem(where, "there are more than " + Limits.COLUMNS + " columns, which is the limit.");
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** The text with the end mark after it and, between space-separated cells, each run of blanks made one space. */
    private final class Prepared extends Reader {
        private final Reader text;
        private @Nullable Reader ending;
        private boolean lineEnded = true;
        private boolean inQuotes;
        private boolean afterBlank = true;

        Prepared(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = 0;
            while (count == 0 && length > 0) {
                count = text.read(target, offset, length);
                if (count < 0) {
                    ending = ending != null ? ending : new StringReader((lineEnded ? "" : "\n") + END + "\n");
                    return ending.read(target, offset, length);
                }
                lineEnded = target[offset + count - 1] == '\n' || target[offset + count - 1] == '\r';
                if (text instanceof TextDecoder decoder && decoder.currentLineLength() > Limits.LINE_CHARACTERS) {
                    throw source.lineTooLong(decoder.currentLine());
                }
                count = separator == ' ' ? squeeze(target, offset, count) : count;
            }
            return count;
        }

        private int squeeze(char[] chars, int offset, int count) {
            int kept = 0;
            for (int i = offset; i < offset + count; i++) {
                char c = chars[i];
                inQuotes ^= c == '"';
                boolean blank = !inQuotes && (c == ' ' || c == '\t');
                if (!blank || !afterBlank) {
                    chars[offset + kept++] = blank ? ' ' : c;
                }
                afterBlank = blank || (!inQuotes && (c == '\n' || c == '\r'));
            }
            return kept;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}

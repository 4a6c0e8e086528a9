package org.mobigraph.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.Table;
import org.mobigraph.model.Workers;

/** CSV in which a spreadsheet finds numbers and text, and never a formula. */
public final class CsvTableWriter extends TableWriter {
    /** Also a formula after apostrophes, so that reading can take exactly one away again. */
    private static final Pattern FORMULA = Pattern.compile("(?s)'*([\\t\\r]|\\s*[-=+@]).*");

    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private static final int BLOCK_ROWS = 2000;

    private final StringWriter line = new StringWriter();
    private final CsvWriter csv = CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(0)
            .quoteStrategy(new QuoteStrategy() {
                // Some spreadsheets split at these too, and would find a formula after one.
                @Override
                public boolean quoteValue(int lineNumber, int column, String value) {
                    return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
                }
            })
            .build(line);

    public CsvTableWriter(Writer out) {
        super(out);
    }

    @Override
    public void columns(List<String> names) {
        row(new ArrayList<>(names));
    }

    @Override
    public void row(List<@Nullable Object> cells) {
        String[] texts = new String[cells.size()];
        Arrays.setAll(texts, at -> cells.get(at) instanceof String text ? inert(text) : exact(cells.get(at)));
        csv.writeRecord(texts);
        print(line.toString());
        line.getBuffer().setLength(0);
    }

    static void inBlocks(Table table, int threads, Writer out) {
        CsvTableWriter whole = new CsvTableWriter(out);
        whole.columns(table.columns());
        int blocks = (int) ((table.rowCount() + BLOCK_ROWS - 1L) / BLOCK_ROWS);
        Workers.of(threads).inOrder("Writing", blocks, block -> block(table, block * BLOCK_ROWS), whole::print);
    }

    private static String block(Table table, int first) {
        int[] all = IntStream.range(0, table.columns().size()).toArray();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        // A table need not be safe for threads, and the digits take longer than the cells.
        synchronized (table) {
            for (int row = 0; row < Math.min(BLOCK_ROWS, table.rowCount() - first); row++) {
                rows.add(table.cells(first + row, all));
            }
        }
        StringWriter text = new StringWriter();
        rows.forEach(new CsvTableWriter(text)::row);
        return text.toString();
    }

    private static String inert(String text) {
        return !text.isEmpty()
                        && !Character.isLetterOrDigit(text.charAt(0))
                        && FORMULA.matcher(text).matches()
                        && !NEGATIVE_NUMBER.matcher(text).matches()
                ? "'" + text
                : text;
    }

    @Override
    public void finish() {}
}

package org.mobigraph.ingest.internal.flows;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.BadInputException;

/** Rows of origin, destination and trips, from a form in which a line may hold any number of them. */
abstract class LineRows implements Rows {
    static final Pattern BLANKS = Pattern.compile("\\s+");

    final Source source;
    private final TextDecoder decoder;
    private final BufferedReader text;
    private final Deque<Row> waiting = new ArrayDeque<>();
    private long line;
    private long comments;
    private boolean ended;

    LineRows(Source source, ReadOptions options, Notes notes, String... header) throws IOException {
        this.source = source;
        decoder = new TextDecoder(source, options.encoding(), notes);
        text = new BufferedReader(new FilterReader(decoder) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                if (decoder.currentLineLength() > Limits.LINE_CHARACTERS) {
                    throw source.lineTooLong(decoder.currentLine());
                }
                return in.read(target, offset, length);
            }
        });
        waiting.add(new Row(0, List.of(header)));
    }

    /** Takes a line that is not blank, and calls {@link #add} for each of its flows. */
    abstract void take(String content);

    /** Checks that the file was whole. */
    abstract void finish();

    final void add(String... cells) {
        waiting.add(new Row(line, List.of(cells)));
    }

    final BadInputException problem(String what) {
        return source.problem(line, what);
    }

    final double number(String word, String what) {
        double number = NumberText.parse(word, ReadOptions.DecimalMark.POINT);
        if (!(number >= 0) || word.contains(",")) {
            throw problem(Cells.quoted(word) + " is not a possible " + what + ".");
        }
        return number;
    }

    @Override
    public final @Nullable Row next() throws IOException {
        while (waiting.isEmpty() && !ended) {
            String content = text.readLine();
            ended = content == null;
            if (content == null) {
                finish();
                continue;
            }
            line++;
            if (!Cells.trim(content).isEmpty()) {
                take(Cells.trim(content));
                comments += waiting.isEmpty() ? 1 : 0;
            }
        }
        return waiting.poll();
    }

    @Override
    public final long lastLine() {
        return line;
    }

    @Override
    public final long commentLines() {
        return comments;
    }

    @Override
    public final void close() throws IOException {
        text.close();
    }
}

package org.mobigraph.ingest.internal.flows;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.internal.dates.DateColumn;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.header.WideHeaders;
import org.mobigraph.ingest.internal.rows.Reading;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.model.internal.text.Words;

/** Turns a list with a column for each day into one with a row for each. Its other columns keep their numbers. */
record DayColumns(Reading wide, int headerIndex, int[] days, int kept) {
    /** Among the ways to split the file, the first whose header has days beside an origin and a destination. */
    static Optional<Sheet> find(TableFile file, Layout layout, Columns chosen) {
        for (Reading reading : file.readings()) {
            int candidates =
                    Math.min(reading.headerCandidates().size(), reading.start().size() - 1);
            for (int top = 0; top < candidates; top++) {
                Row header = reading.start().get(top);
                if (WideHeaders.isDayHeader(header, reading.start().get(top + 1))
                        && header.width() - WideHeaders.dayColumns(header).length > 1) {
                    int[] days = WideHeaders.dayColumns(header);
                    int kept = 1
                            + IntStream.range(0, header.width())
                                    .filter(column -> Arrays.binarySearch(days, column) < 0)
                                    .max()
                                    .orElseThrow();
                    return Optional.of(new DayColumns(reading, top, days, kept).open(file, layout, chosen));
                }
            }
        }
        return Optional.empty();
    }

    private Sheet open(TableFile file, Layout layout, Columns chosen) {
        Row header = wide.start().get(headerIndex);
        List<String> dates = DateColumn.ofHeader(
                        Arrays.stream(days)
                                .mapToObj(column -> WideHeaders.bare(header.cell(column)))
                                .toList(),
                        file,
                        header.line(),
                        null)
                .stream()
                .map(span -> span.days() == 1 ? span.first().toString() : span.first() + ".." + span.last())
                .toList();
        file.notes()
                .explain(
                        "flows by day",
                        () -> List.of(file.source().fileName() + ": a column for each of "
                                + Words.count(days.length, "date") + " from " + dates.get(0) + "."));
        Reading.Opener rows = () -> new ByDay(file, wide.opener().open(), header, dates);
        try {
            Reading tall = new Reading(TableFile.firstRows(rows.open()), rows, wide.marks());
            return Sheet.headed(
                    new TableFile(file.source(), List.of(tall), file.options(), file.notes()),
                    layout,
                    chosen.orElse(Columns.parse("date=" + (kept + 1) + ",trips=" + (kept + 2))));
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
    }

    private final class ByDay implements Rows {
        private final TableFile file;
        private final Rows rows;
        private final Row header;
        private final List<String> dates;
        private final Deque<Row> waiting = new ArrayDeque<>();
        private long headings = headerIndex;

        ByDay(TableFile file, Rows rows, Row header, List<String> dates) throws IOException {
            this.file = file;
            this.rows = rows;
            this.header = header;
            this.dates = dates;
            for (int skipped = 0; skipped <= headerIndex; skipped++) {
                rows.next();
            }
            waiting.add(with(header, "date", "trips"));
        }

        @Override
        public @Nullable Row next() throws IOException {
            while (waiting.isEmpty()) {
                Row row = rows.next();
                if (row == null || row.width() == 1) {
                    return row;
                }
                if (row.cells().equals(header.cells())) {
                    headings++;
                    continue;
                }
                if (row.width() > header.width()
                        || (row.cells().size() < header.width() && wide.marks() != Reading.Marks.POINT)) {
                    throw file.source()
                            .problem(
                                    row.line(),
                                    "the row has " + Words.count(row.cells().size(), "cell") + ", but " + header.width()
                                            + " are expected.");
                }
                for (int day = 0; day < days.length; day++) {
                    waiting.add(with(row, dates.get(day), row.cell(days[day])));
                }
            }
            return waiting.poll();
        }

        private Row with(Row row, String date, String trips) {
            List<String> cells = new ArrayList<>(kept + 2);
            for (int column = 0; column < kept; column++) {
                cells.add(Arrays.binarySearch(days, column) < 0 ? row.cell(column) : "");
            }
            Collections.addAll(cells, date, trips);
            return new Row(row.line(), cells);
        }

        @Override
        public long lastLine() {
            return rows.lastLine();
        }

        @Override
        public long commentLines() {
            return headings;
        }

        @Override
        public void close() throws IOException {
            rows.close();
        }
    }
}

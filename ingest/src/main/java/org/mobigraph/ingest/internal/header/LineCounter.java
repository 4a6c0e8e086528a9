package org.mobigraph.ingest.internal.header;

import java.util.List;
import org.mobigraph.ingest.internal.LineCount;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;

/** Follows one pass over a file's rows. A line that holds several rows counts as read if any of them is. */
final class LineCounter {
    static final String READ = "";
    private static final String HEADING = "heading";

    private final LineCount count = new LineCount();
    private Row row = new Row(0, List.of());
    private String fate = HEADING;
    private boolean readBefore;
    private long skipped;

    /** Moves to a row, which counts as read unless told otherwise. */
    void meet(Row next) {
        if (next.line() == row.line()) {
            readBefore |= fate.isEmpty();
        } else {
            settle(next.line());
        }
        row = next;
        fate = READ;
    }

    void heading() {
        fate = HEADING;
    }

    void leaveOut(String why) {
        fate = why;
    }

    private void settle(long nextLine) {
        long gap = nextLine - row.line() - 1;
        long inCells = gap <= 0
                ? 0
                : Math.min(
                        gap,
                        row.cells().stream()
                                .mapToLong(cell -> Math.max(0, cell.lines().count() - 1))
                                .sum());
        long lines = (row.line() > 0 ? 1 : 0) + inCells;
        skipped += Math.max(0, gap - inCells);
        if (readBefore || fate.isEmpty()) {
            count.addRead(lines);
        } else if (fate.equals(HEADING)) {
            count.addHeadings(lines);
        } else {
            count.leaveOut(fate, lines);
        }
        readBefore = false;
    }

    /** Once the rows have ended. */
    LineCount finish(Rows rows) {
        settle(Math.max(row.line(), rows.lastLine()) + 1);

        count.addHeadings(rows.commentLines());
        count.leaveOut("blank", skipped - rows.commentLines());
        return count;
    }
}

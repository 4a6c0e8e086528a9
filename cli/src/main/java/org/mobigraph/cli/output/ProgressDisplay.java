package org.mobigraph.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.Progress;

/** A bar on a terminal, and a line now and then elsewhere. Work that is over at once shows nothing. */
final class ProgressDisplay implements Progress {
    private static final Duration BAR_DELAY = Duration.ofMillis(500);
    private static final Duration LINE_INTERVAL = Duration.ofSeconds(15);
    private static final int BAR_WIDTH = 78;

    private final PrintWriter err;
    private final boolean terminal;
    private String task = "";
    private long since;
    private @Nullable ProgressBar bar;

    ProgressDisplay(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void report(String name, long done, long total) {
        long now = System.nanoTime();
        if (!name.equals(task)) {
            close();
            task = name;
            since = now;
        }
        if (bar != null) {
            bar.maxHint(total).stepTo(done);
        } else if (terminal && now - since > BAR_DELAY.toNanos() && done < total) {
            bar = new ProgressBarBuilder()
                    .setTaskName(Console.harmless(name))
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ofNanos(now - since))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, BAR_WIDTH))
                    .build();
        } else if (!terminal && now - since > LINE_INTERVAL.toNanos()) {
            err.println(Console.harmless(name) + ": " + 100 * done / Math.max(1, total) + " %");
            since = now;
        }
    }

    private void draw(String line) {
        err.print("\r" + line + "\r");
        err.flush();
    }

    /** Takes the bar off the screen, so that other text can follow. */
    synchronized void close() {
        if (bar != null) {
            bar.close();
            draw(" ".repeat(BAR_WIDTH));
            bar = null;
        }
        task = "";
    }
}

package org.mobigraph.cli.output;

import java.io.IOException;
import java.io.Writer;

/** Passes text on to a terminal, with a question mark for each control character that could steer it. */
final class HarmlessWriter extends Writer {
    private final Writer terminal;

    /** A carriage return is held back, as it is harmless only before a line feed. */
    private boolean afterReturn;

    HarmlessWriter(Writer terminal) {
        this.terminal = terminal;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        for (int at = start; at < start + length; at++) {
            char next = text[at];
            if (afterReturn) {
                terminal.write(next == '\n' ? '\r' : '?');
            }
            afterReturn = next == '\r';
            if (!afterReturn) {
                terminal.write(Character.isISOControl(next) && next != '\n' && next != '\t' ? '?' : next);
            }
        }
    }

    @Override
    public void flush() throws IOException {
        terminal.flush();
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}

package org.mobigraph.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import org.mobigraph.model.Progress;
import org.mobigraph.model.internal.text.UsersText;

/** The two streams and the environment. Results go to one stream, and everything else to the other. */
public final class Console implements AutoCloseable {
    private static final int WIDTH = 100;

    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private final ProgressDisplay progress;
    private final boolean terminal;
    private final Writer plainOut;
    private final UsersText usersText = new UsersText();

    public Console(InputStream in, Writer out, Writer err, Map<String, String> environment, boolean terminal) {
        this(in, out, err, environment, terminal, false);
    }

    /** {@code terminal} is said of standard error, and {@code resultsOnTerminal} of standard output. */
    public Console(
            InputStream in,
            Writer out,
            Writer err,
            Map<String, String> environment,
            boolean terminal,
            boolean resultsOnTerminal) {
        this.in = in;
        this.terminal = terminal;
        plainOut = out;
        this.out = resultsOnTerminal ? new HarmlessWriter(out) : out;
        this.err = new PrintWriter(new HarmlessWriter(err), true);
        this.environment = environment;
        progress = new ProgressDisplay(new PrintWriter(err, true), terminal);
    }

    public static Console system() {

        return new Console(
                System.in,
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                System.getenv(),
                isTerminal("mobigraph.terminal"),
                isTerminal("mobigraph.resultsOnTerminal"));
    }

    /** Java cannot tell whether one stream is a terminal, so the launcher says where it can. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal(String property) {
        String said = System.getProperty(property);
        return said == null ? System.console() != null : Boolean.parseBoolean(said);
    }

    private static Writer utf8(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 16);
    }

    /** Whether a person is typing. Some Javas always have a console, so the launcher's word counts too. */
    @SuppressWarnings("SystemConsoleNull")
    public boolean isInteractive() {
        return in.equals(System.in) && System.console() != null && terminal;
    }

    /** Whether a person sees the notes. */
    public boolean isTerminal() {
        return terminal;
    }

    public InputStream in() {
        return in;
    }

    public Writer out() {
        progress.close();
        return out;
    }

    /** For the help alone, whose colours are control characters. */
    public Writer helpOut() {
        return plainOut;
    }

    /** Is told of the names that a command meets, so that they are printed as they are. */
    public UsersText usersText() {
        return usersText;
    }

    public PrintWriter err() {
        progress.close();
        return err;
    }

    public Progress progress() {
        return progress;
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** Prints a paragraph of the result, wrapped for reading. */
    public void say(String paragraph) throws IOException {
        int column = 0;
        for (String word : harmless(usersText.asFlags(paragraph)).split(" (?!%)", -1)) {
            boolean wrap = column > 0 && column + 1 + word.length() > WIDTH;
            out().write((wrap ? "\n" : column > 0 ? " " : "") + word);
            column = (wrap || column == 0 ? 0 : column + 1) + word.length();
        }
        out().write("\n");
    }

    public void note(String text) {
        for (String line : usersText.asFlags(text).lines().toList()) {
            err().println(harmless(line));
        }
    }

    public void warn(String text) {
        note("Warning: " + text);
    }

    void error(String text) {
        note("Error: " + text);
    }

    /** Users' text must not steer the terminal. */
    static String harmless(String text) {
        return text.chars().noneMatch(Character::isISOControl)
                ? text
                : text.replaceAll("\\s", " ").replaceAll("\\p{Cc}", "?");
    }

    @Override
    public void close() throws IOException {
        out().flush();
    }
}

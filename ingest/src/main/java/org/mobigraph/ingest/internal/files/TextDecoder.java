package org.mobigraph.ingest.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;

/**
 * A file's text. A byte-order mark decides the encoding; else the user's word; else UTF-16 if every other byte is
 * zero; else UTF-8, unless the first byte beyond ASCII is no UTF-8, which means Windows-1252.
 */
public final class TextDecoder extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Source source;
    private final Notes notes;
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer characters = CharBuffer.allocate(1 << 16).flip();
    private CharsetDecoder decoder;
    private boolean settled;
    private boolean ended;
    private long line = 1;
    private int lineLength;

    public TextDecoder(Source source, @Nullable Charset declared, Notes notes) throws IOException {
        this.source = source;
        this.notes = notes;
        in = source.open();
        Charset marked = markedCharset(in);
        Charset known = marked != null ? marked : declared != null ? declared : unmarkedUtf16(in);
        settled = known != null;
        decoder = (known == null ? UTF_8 : known).newDecoder();
    }

    /** The whole text of a small file. */
    public static String read(Path path) {
        Source source = Sources.single(path);
        StringWriter text = new StringWriter();
        try (Reader in = new TextDecoder(source, null, new Notes())) {
            in.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** At most so many characters from the start, without the white space before them. */
    public static String start(Source source, ReadOptions options, int length) throws IOException {
        try (Reader text = new TextDecoder(source, options.encoding(), new Notes())) {
            char[] start = new char[length];
            return new String(start, 0, Math.max(0, text.read(start))).stripLeading();
        }
    }

    private static @Nullable Charset markedCharset(InputStream in) throws IOException {
        if (Source.startsWith(in, 0xef, 0xbb, 0xbf)) {
            in.skipNBytes(3);
            return UTF_8;
        }
        if (Source.startsWith(in, 0xff, 0xfe, 0, 0) || Source.startsWith(in, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        return Source.startsWith(in, 0xff, 0xfe) || Source.startsWith(in, 0xfe, 0xff) ? StandardCharsets.UTF_16 : null;
    }

    private static @Nullable Charset unmarkedUtf16(InputStream in) throws IOException {
        in.mark(64);
        byte[] start = in.readNBytes(64);
        in.reset();
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!characters.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, characters.remaining());
        characters.get(target, offset, count);
        return count;
    }

    /** The line that decoding has reached, and the length of its last line so far, for limits and messages. */
    public int currentLineLength() {
        return lineLength;
    }

    public long currentLine() {
        return line;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int read = in.readNBytes(bytes.array(), bytes.position(), wanted);
        ended = read < wanted;
        bytes.position(bytes.position() + read).flip();
        characters.clear();
        CoderResult result = decoder.decode(bytes, characters, ended);
        inspect(characters.flip());
        if (!result.isError()) {
            return;
        }
        if (settled) {
            throw source.problem(
                    line,
                    "this is not " + decoder.charset().name()
                            + " text, as the lines before it are. Save the file as UTF-8, or name its encoding"
                            + " with ‹encoding›.");
        }
        settled = true;
        decoder = WINDOWS.newDecoder();
        notes.add(source, "not UTF-8, so read as Windows-1252. If names look wrong, give ‹encoding›.");
    }

    private void inspect(CharBuffer decoded) {
        char[] text = decoded.array();
        for (int i = 0; i < decoded.limit(); i++) {
            char character = text[i];
            lineLength++;
            if (character >= 0x80) {
                settled = true;
            } else if (character == '\n' || character == '\r') {
                line += character == '\n' ? 1 : 0;
                lineLength = 0;
            } else if (character == 0) {
                throw source.problem(line, "this is binary data, not text. Save the table as CSV.");
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

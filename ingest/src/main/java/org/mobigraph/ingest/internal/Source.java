package org.mobigraph.ingest.internal;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;

/** A file to read, perhaps packed or inside an archive. It can be opened more than once. */
public final class Source {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final String relativeName;
    private final long size;
    private final Opener opener;
    private final String unit;

    interface Opener {
        InputStream open() throws IOException;
    }

    Source(String name, String relativeName, long size, Opener opener) {
        this(name, relativeName, size, opener, "line");
    }

    private Source(String name, String relativeName, long size, Opener opener, String unit) {
        this.unit = unit;
        this.name = name;
        this.relativeName = relativeName;
        this.size = size;
        this.opener = opener;
    }

    /** The file as the user named it, for messages. */
    public String name() {
        return name;
    }

    /** Its path below the folder or archive that the user named. */
    public String relativeName() {
        return relativeName;
    }

    public String fileName() {
        return relativeName.substring(relativeName.lastIndexOf('/') + 1);
    }

    /** The content, unpacked if its first bytes say that it is packed. */
    public InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(opener.open(), BUFFER);
        try {
            if (startsWith(in, 0x1f, 0x8b)) {
                in = new GZIPInputStream(in, BUFFER);
            }
            return new BufferedInputStream(new Bounded(in), BUFFER);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The first character that is not white space, or −1. */
    public int firstCharacter() {
        try (Reader text = new TextDecoder(this, null, new Notes())) {
            int character = text.read();
            while (character >= 0 && Character.isWhitespace(character)) {
                character = text.read();
            }
            return character;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The same file, telling how much of it has been read. */
    public Source reporting(Progress progress) {
        return new Source(
                name,
                relativeName,
                size,
                () -> new FilterInputStream(opener.open()) {
                    private long done;

                    @Override
                    public int read(byte[] target, int offset, int length) throws IOException {
                        int read = in.read(target, offset, length);
                        done += Math.max(0, read);
                        progress.report("Reading " + fileName() + " (MB)", Math.min(done, size) >> 20, size >> 20);
                        return read;
                    }
                },
                unit);
    }

    static boolean startsWith(InputStream in, int... magic) throws IOException {
        in.mark(magic.length);
        byte[] start = in.readNBytes(magic.length);
        in.reset();
        return start.length == magic.length
                && IntStream.range(0, magic.length).allMatch(i -> Byte.toUnsignedInt(start[i]) == magic[i]);
    }

    public BadInputException problem(String what) {
        return new BadInputException(name + ": " + what);
    }

    public BadInputException problem(long line, String what) {
        return new BadInputException(place(line) + ": " + what);
    }

    /** "flows.csv, line 12". */
    public String place(long line) {
        return name + ", " + unit + " " + line;
    }

    /** The same file, with places in it given by another unit than lines. */
    public Source countedIn(String other) {
        return new Source(name, relativeName, size, opener, other);
    }

    public BadInputException unreadable(IOException cause) {
        String why = cause instanceof AccessDeniedException
                ? "there is no permission to read it."
                : "the file is cut off or damaged (" + Objects.toString(cause.getMessage(), "it ends early")
                        + "). Copy or download it again.";
        return new BadInputException(name + ": " + why, cause);
    }

    private final class Bounded extends FilterInputStream {
        private long left = Limits.unpackedBytes(size);

        Bounded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = in.read(target, offset, length);
            left -= Math.max(0, read);
            if (left < 0) {
                throw problem("it unpacks to more than " + (Limits.unpackedBytes(size) >> 20)
                        + " MiB, far more than data of its size do. If that is right, unpack it first.");
            }
            return read;
        }
    }
}

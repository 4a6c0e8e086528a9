package org.mobigraph.ingest.internal.files;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;

/** A file to read, perhaps packed or inside an archive. It can be opened more than once. */
public final class Source {

    private static final int[] GZIP = {0x1f, 0x8b};
    private static final int[] ZSTD = {0x28, 0xb5, 0x2f, 0xfd};
    private static final int[] LZ4 = {0x04, 0x22, 0x4d, 0x18};
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final String relativeName;
    private final long size;
    private final Opener opener;
    private final String unit;
    /** Where the content lies as a file of its own, if it does. */
    private @Nullable Path file;

    private String sheet = "";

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

    /** A file, or a pipe, which can be read only once and so is copied. {@code sheet} may name one of a workbook. */
    static Source of(Path path, String relativeName, String sheet) throws IOException {
        boolean standardInput = path.toString().equals("-");
        Path file = standardInput
                ? ScratchCopy.of(System.in)
                : Files.isRegularFile(path) ? path : ScratchCopy.of(Files.newInputStream(path));
        Source source = new Source(
                standardInput ? "standard input" : path + (sheet.isEmpty() ? "" : "#" + sheet),
                relativeName + (sheet.isEmpty() ? "" : "/" + sheet),
                Files.size(file),
                () -> Files.newInputStream(file));
        source.file = file;
        source.sheet = sheet;
        return source;
    }

    /** For formats that are not read from start to end. */
    public Path file() throws IOException {
        if (file == null || isPacked()) {
            return ScratchCopy.of(open());
        }
        return file;
    }

    /** What a place in it is called, such as "line". */
    public String unit() {
        return unit;
    }

    public String sheet() {
        return sheet;
    }

    private boolean isPacked() throws IOException {
        try (InputStream in = new BufferedInputStream(opener.open())) {
            return startsWith(in, GZIP) || startsWith(in, ZSTD) || startsWith(in, LZ4) || isBzip2(in);
        }
    }

    /** By the mark of its first block too, since "BZh" may start a text. */
    private static boolean isBzip2(InputStream in) throws IOException {
        in.mark(10);
        String start = new String(in.readNBytes(10), StandardCharsets.ISO_8859_1);
        in.reset();
        return start.startsWith("BZh") && start.endsWith("1AY&SY");
    }

    /** A step of a library that tells of a damaged file by any exception it likes. */
    public interface Step<T> {
        T take() throws IOException;
    }

    public static <T> T guarded(Step<T> step) throws IOException {
        try {
            return step.take();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException("its structure is broken", e);
        }
    }

    /** The file as the user named it, for messages. */
    public String name() {
        return name;
    }

    /** Its path below the folder or archive that the user named. */
    public String relativeName() {
        return relativeName;
    }

    /** The keys and values in its folders' names, as in {@code date=2020-03-02}. */
    public Map<String, String> partitions() {
        return Partitions.of(name);
    }

    public String fileName() {
        return relativeName.substring(relativeName.lastIndexOf('/') + 1);
    }

    /** The content, unpacked if its first bytes say that it is packed. */
    public InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(opener.open(), BUFFER);
        try {
            if (startsWith(in, GZIP)) {
                in = new GZIPInputStream(in, BUFFER);
            } else if (startsWith(in, ZSTD)) {
                in = new ZstdInputStream(in);
            } else if (startsWith(in, LZ4)) {
                in = new FramedLZ4CompressorInputStream(in, true);
            } else if (isBzip2(in)) {
                in = new BZip2CompressorInputStream(in, true);
            }
            return new BufferedInputStream(new Bounded(in), BUFFER);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The first character that is not white space; −1 if there is none, or the file is no text. */
    public int firstCharacter() {
        try (Reader text =
                FileForm.of(this) != FileForm.TEXT ? Reader.nullReader() : new TextDecoder(this, null, new Notes())) {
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
        return with(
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

    public BadInputException lineTooLong(long line) {
        return problem(line, "the line is longer than " + Limits.LINE_CHARACTERS + " characters, " + Limits.WORDS);
    }

    /** "flows.csv, line 12". */
    public String place(long line) {
        return name + ", " + unit + " " + line;
    }

    /** The same file, with places in it given by another unit than lines. */
    public Source countedIn(String other) {
        return with(opener, other);
    }

    private Source with(Opener otherOpener, String otherUnit) {
        Source source = new Source(name, relativeName, size, otherOpener, otherUnit);
        source.file = file;
        source.sheet = sheet;
        return source;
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

package org.mobigraph.ingest.internal.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.files.FileForm;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.model.internal.geometry.Shapes;

/**
 * Finds the features of an Esri Shapefile (Esri's technical description, 1998).
 *
 * <p>The libraries that read this form bring a database engine with them. Here every stated size is checked before room
 * is made for it.
 */
final class Shapefile {
    private static final int HEADER = 100;
    private static final int LENGTH_AT = 24;
    private static final int ENTRY_BYTES = 8;
    private static final int LONGEST_SIDECAR = 1 << 16;

    /** Where the index puts a feature's record, and the length of its content, in bytes. */
    private record Entry(int feature, long offset, long length) {}

    private Shapefile() {}

    static Layer layer(Source shp, Bundle files, ReadOptions options, Notes notes) throws IOException {
        Source table = files.beside(shp, "dbf")
                .orElseThrow(() -> shp.problem("there is no .dbf beside it, which"
                        + " holds the ids and names. A Shapefile is several files: keep them together, or give them"
                        + " as a"
                        + " zip."));
        String codePage = text(files.beside(shp, "cpg"));
        return new Layer(
                Bundle.stem(shp.fileName()),
                shp,
                () -> DbaseFile.rows(table, codePage, options, notes),
                () -> geometries(shp, files.beside(shp, "shx"), notes),
                text(files.beside(shp, "prj")));
    }

    private static String text(Optional<Source> sidecar) throws IOException {
        if (sidecar.isEmpty()) {
            return "";
        }
        try (InputStream in = sidecar.get().open()) {
            return new String(in.readNBytes(LONGEST_SIDECAR), UTF_8)
                    .replace("\ufeff", "")
                    .strip();
        }
    }

    private static List<Geometry> geometries(Source shp, Optional<Source> shx, Notes notes) throws IOException {
        boolean hasIndex = shx.isPresent() && FileForm.of(shx.get()) == FileForm.SHAPEFILE;
        if (shx.isPresent() && !hasIndex) {
            notes.add(shx.get(), "this is no index, so the shapes were read without one.");
        }
        ShapeRecords records = new ShapeRecords(shp, notes);
        try (InputStream in = shp.open()) {
            long length = contentLength(in);
            // With heights and measures, a point takes twice the room.
            new ShapeBudget(shp).addPoints(length / ShapeRecords.POINT_BYTES / 2);
            List<Geometry> geometries =
                    hasIndex ? byIndex(in, shx.get(), records) : inTurn(in, length, records, new ShapeBudget(shp));
            // An archive's checksum is tested at the end.
            in.transferTo(OutputStream.nullOutputStream());
            return geometries;
        }
    }

    /** Lengths are counted in words of two bytes. */
    private static long contentLength(InputStream in) throws IOException {
        return 2L * bytes(in, HEADER).getInt(LENGTH_AT) - HEADER;
    }

    /** Editors leave gaps and old records, and put changed ones at the end. Only the index knows which count. */
    private static List<Geometry> byIndex(InputStream in, Source shx, ShapeRecords records) throws IOException {
        List<Entry> index = index(shx);
        List<Geometry> geometries =
                new ArrayList<>(Collections.nCopies(index.size(), Shapes.FACTORY.createGeometryCollection()));
        long at = HEADER;
        for (Entry entry : index.stream()
                .filter(each -> each.length != 0)
                .sorted(Comparator.comparingLong(Entry::offset))
                .toList()) {
            in.skipNBytes(entry.offset - at);
            ByteBuffer start = bytes(in, ENTRY_BYTES);
            long stated = 2L * start.getInt(Integer.BYTES);
            long length = Math.min(stated, entry.length);
            // Some writers get a record's number wrong, and some its length in the index.
            if (entry.offset < at
                    || length < Integer.BYTES
                    || length > Integer.MAX_VALUE
                    || (stated != entry.length && start.getInt(0) != entry.feature + 1)) {
                throw shx.problem("feature " + (entry.feature + 1) + " is not where this index puts it. Do the files"
                        + " belong together? Without the .shx, the shapes are read in the order of their numbers.");
            }
            geometries.set(entry.feature, records.geometry(bytes(in, (int) length)));
            at = entry.offset + ENTRY_BYTES + length;
        }
        return geometries;
    }

    private static List<Entry> index(Source shx) {
        try (InputStream in = shx.open()) {
            long count = contentLength(in) / ENTRY_BYTES;
            new ShapeBudget(shx).checkFeatures(count);
            List<Entry> entries = new ArrayList<>();
            while (entries.size() < count) {
                ByteBuffer entry = bytes(in, ENTRY_BYTES);
                entries.add(new Entry(entries.size(), 2 * Integer.toUnsignedLong(entry.getInt()), 2L * entry.getInt()));
            }
            in.transferTo(OutputStream.nullOutputStream());
            return entries;
        } catch (IOException e) {
            throw shx.unreadable(e);
        }
    }

    /** The records' numbers give their order, if each occurs once. */
    private static List<Geometry> inTurn(InputStream in, long size, ShapeRecords records, ShapeBudget budget)
            throws IOException {
        record Numbered(int number, Geometry geometry) {}
        List<Numbered> read = new ArrayList<>();
        for (long left = size; left > 0; ) {
            ByteBuffer start = bytes(in, ENTRY_BYTES);
            long length = 2L * start.getInt(Integer.BYTES);
            left -= ENTRY_BYTES + length;
            if (length < Integer.BYTES || left < 0) {
                throw new IOException("the length of feature " + (read.size() + 1) + " is wrong");
            }
            read.add(new Numbered(start.getInt(0), records.geometry(bytes(in, (int) length))));
            budget.checkFeatures(read.size());
        }
        if (Arrays.equals(
                read.stream().mapToInt(Numbered::number).sorted().toArray(),
                IntStream.rangeClosed(1, read.size()).toArray())) {
            read.sort(Comparator.comparingInt(Numbered::number));
        }
        return read.stream().map(Numbered::geometry).toList();
    }

    static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("it ends early");
        }
        return ByteBuffer.wrap(bytes);
    }
}

package org.mobigraph.ingest.internal.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.internal.text.Words;

/** Reads a Shapefile's table of properties. Cells stay the text that the file has, so long codes keep every digit. */
final class DbaseFile {
    private static final int BLOCK = 32;
    private static final int NAME_BYTES = 11;
    private static final int END_OF_FIELDS = 0x0d;
    private static final int LANGUAGE_AT = 29;

    private final Source source;
    private final Notes notes;
    private final @Nullable Charset stated;
    private final boolean utf8First;

    private record Field(String name, boolean numeric, int start, int length) {}

    private DbaseFile(Source source, @Nullable Charset stated, Notes notes) {
        this.source = source;
        this.stated = stated;
        this.notes = notes;
        utf8First = stated != null && CodePages.yieldsToUtf8(stated);
    }

    /** A deleted feature's row has no cells. */
    static List<Row> rows(Source source, String codePage, ReadOptions options, Notes notes) {
        try (InputStream in = source.open()) {
            ByteBuffer header = Shapefile.bytes(in, BLOCK).order(ByteOrder.LITTLE_ENDIAN);
            DbaseFile file = new DbaseFile(
                    source,
                    options.encoding() != null
                            ? options.encoding()
                            : charset(codePage, Byte.toUnsignedInt(header.get(LANGUAGE_AT)), source),
                    notes);
            return Source.guarded(() -> file.read(header, in));
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** The .cpg counts before the header's language byte, which it may also repeat. */
    private static @Nullable Charset charset(String page, int language, Source source) {
        if (page.matches("(?i)LDID/\\d{1,3}")) {
            return CodePages.ofLanguage(Integer.parseInt(page.substring("LDID/".length())))
                    .orElse(null);
        }
        if (page.matches("(?i)(SYSTEM|ANSI|OEM|LDID.*)?")) {
            return CodePages.ofLanguage(language).orElse(null);
        }
        return CodePages.named(page)
                .orElseThrow(() -> source.problem("its .cpg names the encoding " + Cells.quoted(page)
                        + ", which is unknown. Give one with ‹encoding›."));
    }

    private List<Row> read(ByteBuffer header, InputStream in) throws IOException {
        long count = Integer.toUnsignedLong(header.getInt(4));
        int rowBytes = Short.toUnsignedInt(header.getShort(10));
        List<Field> fields = fields(Shapefile.bytes(in, Short.toUnsignedInt(header.getShort(8)) - BLOCK)
                .array());
        ShapeBudget budget = new ShapeBudget(source);
        budget.checkFeatures(count);
        budget.addCells(count * fields.size());
        List<Row> rows = new ArrayList<>(
                List.of(new Row(1, fields.stream().map(Field::name).toList())));
        while (rows.size() <= count) {
            byte[] row = Shapefile.bytes(in, rowBytes).array();
            rows.add(new Row(
                    rows.size(),
                    row[0] == '*'
                            ? List.of()
                            : fields.stream().map(field -> cell(row, field)).toList()));
        }
        in.transferTo(OutputStream.nullOutputStream());
        return rows;
    }

    private List<Field> fields(byte[] table) {
        List<Field> fields = new ArrayList<>();
        int start = 1;
        for (int at = 0; at + BLOCK <= table.length && table[at] != END_OF_FIELDS; at += BLOCK) {
            int length = Byte.toUnsignedInt(table[at + 16]);
            fields.add(new Field(
                    text(table, at, NAME_BYTES),
                    table[at + NAME_BYTES] == 'N' || table[at + NAME_BYTES] == 'F',
                    start,
                    length));
            start += length;
        }
        return fields;
    }

    /** A missing number is written as stars, and a whole one often with decimals. */
    private String cell(byte[] row, Field field) {
        String text = text(row, field.start, field.length);
        return !field.numeric
                ? text
                : text.startsWith("*")
                        ? ""
                        : text.contains("e") || text.contains("E")
                                ? Words.exact(Double.parseDouble(text))
                                : text.replaceFirst("\\.0*$", "");
    }

    private String text(byte[] bytes, int start, int length) {
        int used = 0;
        while (used < length && bytes[start + used] != 0) {
            used++;
        }
        Charset charset = stated == null || (utf8First && new String(bytes, start, used, UTF_8).indexOf('\ufffd') < 0)
                ? UTF_8
                : stated;
        String text = new String(bytes, start, used, charset);
        // A text that fills its field may be cut inside its last letter.
        text = used == length && text.endsWith("\ufffd") && stated != null
                ? text.substring(0, text.length() - 1)
                : text;
        if (text.indexOf('\ufffd') >= 0) {
            notes.add(
                    source,
                    "some text is not " + charset + ", and was read as Windows-1252. If names look wrong,"
                            + " give ‹encoding›.");
            text = new String(bytes, start, used, Charset.forName("windows-1252"));
        }
        return Cells.trim(text);
    }
}

package org.mobigraph.ingest.internal.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mobigraph.ingest.internal.shapes.ShapeFiles.assertCentre;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.model.Regions;

class ShapefileTest {
    private final Notes notes = new Notes();
    private final ByteBuffer shp = ByteBuffer.allocate(4096).putInt(9994).position(100);
    private final ByteBuffer shx = ByteBuffer.allocate(4096).putInt(9994).position(100);
    private FlowFolder files;

    @BeforeEach
    void createFolder(@TempDir Path folder) {
        files = new FlowFolder(folder);
    }

    private static ByteBuffer content(int type) {
        return ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN).putInt(type);
    }

    private static ByteBuffer point(double x) {
        return content(1).putDouble(x).putDouble(50);
    }

    /** Each square is its corner on the diagonal, and its side, which is negative if it runs anticlockwise. */
    private static ByteBuffer squares(int... squares) {
        int count = squares.length / 2;
        ByteBuffer record = content(5).put(new byte[32]).putInt(count).putInt(5 * count);
        IntStream.range(0, count).forEach(ring -> record.putInt(5 * ring));
        for (int at = 0; at < squares.length; at += 2) {
            int low = squares[at];
            int high = low + Math.abs(squares[at + 1]);
            int[] sides = {low, low, high, high, low, low};
            int xAt = squares[at + 1] > 0 ? 0 : 1;
            IntStream.range(0, 5).forEach(i -> record.putDouble(sides[i + xAt]).putDouble(sides[i + 1 - xAt]));
        }
        return record;
    }

    /** Appends a record, and points the index to it. */
    private void add(int number, ByteBuffer content) {
        int words = content.position() / 2;
        shx.putInt(92 + 8 * number, shp.position() / 2).putInt(96 + 8 * number, words);
        shp.putInt(number).putInt(words).put(content.flip());
    }

    private Regions read(boolean indexed, String... ids) {
        ShapeFiles.shapefile(
                files,
                "z",
                UTF_8,
                Arrays.stream(ids).map(id -> id + ":POLYGON EMPTY").toArray(String[]::new));
        if (indexed) {
            int size = 100 + 8 * ids.length;
            files.write("z.shx", Arrays.copyOf(shx.putInt(24, size / 2).array(), size));
        }
        return ShapeFiles.read(
                files.write(
                        "z.shp",
                        Arrays.copyOf(shp.putInt(24, shp.position() / 2).array(), shp.position())),
                notes);
    }

    @Test
    void theIndexSkipsGapsAndOldRecords() {
        add(1, point(1));
        shp.put(new byte[6]);
        add(2, point(2));
        add(1, point(3));
        Regions regions = read(true, "a", "b");
        assertCentre(regions, "a", 3, 50);
        assertCentre(regions, "b", 2, 50);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void recordsOutOfOrderKeepTheirRows(boolean indexed) {
        add(2, point(2));
        add(3, point(3));
        add(1, point(1));
        Regions regions = read(indexed, "a", "b", "c");
        assertCentre(regions, "a", 1, 50);
        assertCentre(regions, "c", 3, 50);
    }

    @Test
    void anIndexOfAnotherFileIsRefused() {
        add(1, point(1));
        add(2, squares(0, 1));
        shx.putInt(108, 70);
        assertThatThrownBy(() -> read(true, "a", "b")).hasMessageContainingAll("z.shx", "feature 2");
    }

    @Test
    void anEmptyIndexIsPassedOver() {
        add(1, point(1));
        files.write("z.shx", "");
        assertCentre(read(false, "a"), "a", 1, 50);
        assertThat(notes.list()).anyMatch(note -> note.contains("no index"));
    }

    /** A square of 8 with a lake of 4, in which lies an island of 1. */
    @ParameterizedTest
    @CsvSource({"1, -1, 1", "-1, 1, -1", "1, 1, 1", "-1, -1, -1"})
    void theNestingTellsHolesHoweverRingsAreWound(int land, int lake, int island) {
        add(1, squares(2, island, 0, 8 * land, 1, 4 * lake));
        double centre = (64 * 4 - 16 * 3 + 2.5) / 49;
        assertCentre(read(true, "a"), "a", centre, centre);
    }

    @Test
    void anIslandThatFillsItsLakeIsLand() {
        add(1, squares(0, 8, 1, -4, 1, 4));
        assertCentre(read(true, "a"), "a", 4, 4);
    }

    @Test
    void aMultiPatchHasNoCentre() {
        add(1, content(31).putDouble(8).putDouble(50).put(new byte[24]));
        assertThat(read(true, "a").get(0).centre()).isNull();
        assertThat(notes.list()).anyMatch(note -> note.contains("MultiPatch"));
    }

    @ParameterizedTest
    @CsvSource({"8", "18", "28"})
    void severalPointsGiveTheirMiddle(int type) {
        add(
                1,
                content(type)
                        .put(new byte[32])
                        .putInt(2)
                        .putDouble(179)
                        .putDouble(1)
                        .putDouble(-177)
                        .putDouble(3));
        assertCentre(read(true, "a"), "a", -179, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "Москва, IBM866, 0x26, ''",
        "Москва, IBM866, 0, LDID/38",
        "北京市, GBK, 0x7a, ''",
        "Köln, IBM437, 0x01, ''",
        "Köln, UTF-8, 0x01, ''",
        "กรุงเทพ, x-windows-874, 0x7c, ''",
        "臺北, x-windows-950, 0x78, ''",
        "서울, x-windows-949, 0x79, ''",
        "髙島, windows-31j, 0x7b, ''",
        "Αθήνα, windows-1253, 0xcb, ''",
        "Rīga, windows-1257, 0xcc, ''",
        "髙島①区, windows-31j, 0, SJIS",
        "镕, GBK, 0, GB2312",
        "똠, x-windows-949, 0, EUC-KR",
        "Köln, ISO-8859-1, 0x26, 28591",
        "Œuilly, ISO-8859-15, 0, 28605",
        "Москва, KOI8-R, 0, 20866"
    })
    void namesAreInTheStatedCodePage(String name, Charset encoding, int language, String page) throws IOException {
        Path file = ShapeFiles.shapefile(files, "z", encoding, name + ":POLYGON((0 0,1 0,1 1,0 0))");
        byte[] table = Files.readAllBytes(file.resolveSibling("z.dbf"));
        table[29] = (byte) language;
        files.write("z.dbf", table);
        files.write("z.cpg", page);
        assertThat(ShapeFiles.read(file, notes).ids()).containsExactly(name);
        assertThat(notes.list()).noneMatch(note -> note.contains("‹encoding›"));
    }
}

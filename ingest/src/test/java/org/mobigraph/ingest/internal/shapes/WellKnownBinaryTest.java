package org.mobigraph.ingest.internal.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class WellKnownBinaryTest {
    private final ByteBuffer bytes = ByteBuffer.allocate(1024);

    private void put(int type, int count, double... numbers) {
        bytes.put((byte) 0).putInt(type).putInt(count);
        Arrays.stream(numbers).forEach(bytes::putDouble);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (1 2)",
                "POINT EMPTY",
                "MULTIPOINT ((1 2), (3 4))",
                "MULTIPOLYGON (((0 0, 4 0, 4 4, 0 0), (2 1, 3 1, 3 2, 2 1)), ((8 0, 9 0, 9 2, 8 0)))",
                "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1 1))"
            })
    void itReadsWhatJtsWrites(String text) throws Exception {
        Geometry geometry = new WKTReader().read(text);
        for (WKBWriter writer :
                new WKBWriter[] {new WKBWriter(), new WKBWriter(3, ByteOrderValues.LITTLE_ENDIAN, true)}) {
            assertThat(WellKnownBinary.read(writer.write(geometry))).hasToString(text);
        }
    }

    @Test
    void aSurfaceOfStraightCurvesIsAPolygon() throws IOException {
        put(12, 1);
        put(10, 2);
        put(9, 2);
        put(2, 2, 0, 0, 4, 0);
        put(2, 3, 4, 0, 4, 4, 0, 0);
        put(2, 4, 2, 1, 3, 1, 3, 2, 2, 1);
        assertThat(WellKnownBinary.read(bytes.array()).getArea()).isEqualTo(7.5);
    }

    @ParameterizedTest
    @CsvSource({"1002, 3 4", "2002, 3 4", "3002, 4 5"})
    void heightsAndMeasuresArePassedOver(int type, String second) throws IOException {
        put(type, 2, 0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(WellKnownBinary.read(bytes.array())).hasToString("LINESTRING (0 1, " + second + ")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "02", "0000000001", "000000006300000000", "00000000027fffffff", "0000000003ffffffff"})
    void damageIsRefused(String hex) {
        assertThatThrownBy(() -> WellKnownBinary.read(HexFormat.of().parseHex(hex)))
                .isExactlyInstanceOf(IOException.class);
    }

    @Test
    void endlessNestingIsRefused() {
        assertThatThrownBy(() -> WellKnownBinary.read(HexFormat.of().parseHex("000000000700000001".repeat(50_000))))
                .isExactlyInstanceOf(IOException.class);
    }
}

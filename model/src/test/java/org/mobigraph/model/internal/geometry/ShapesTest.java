package org.mobigraph.model.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.mobigraph.model.GeoPoint;

class ShapesTest {
    private static Geometry shape(String text) throws Exception {
        return Shapes.unwrapped(new WKTReader().read(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "POLYGON((0 0,4 0,4 4,0 4,0 0),(2 0.5,3.5 0.5,3.5 3.5,2 3.5,2 0.5)); 1.70652173913; 2",
                "MULTIPOLYGON(((0 0,2 0,2 2,0 2,0 0)),((10 0,11 0,11 1,10 1,10 0))); 2.9; 0.9",
                "POLYGON((179 0,-177 0,-177 2,179 2,179 0)); -179; 1",
                "MULTIPOLYGON(((179 0,180 0,180 2,179 2,179 0)),((-180 0,-177 0,-177 2,-180 2,-180 0))); -179; 1",
                "POLYGON((-180 -90,180 -90,180 -70,-180 -70,-180 -90)); 0; -80"
            })
    void aCentreIsTheCentroid(String text, double longitude, double latitude) throws Exception {
        assertThat(Shapes.outline(shape(text)).centre().distanceKm(new GeoPoint(latitude, longitude)))
                .isLessThan(1e-6);
    }

    @Test
    void overlappingPartsCountOnce() throws Exception {
        Geometry union = Shapes.union(List.of(
                shape("POLYGON((0 0,2 0,2 2,0 2,0 0))"),
                shape("POLYGON((1 0,3 0,3 2,1 2,1 0))"),
                shape("POLYGON((5 0,7 2,7 0,5 2,5 0))")));
        assertThat(union.getArea()).isEqualTo(6 + 2);
    }

    @Test
    void aShapeIsCutAtTheDateLine() throws Exception {
        Geometry cut = Shapes.cutAtDateLine(shape("POLYGON((179 0,-177 0,-177 2,179 2,179 0))"), 1e7);
        assertThat(Shapes.polygons(cut))
                .extracting(Geometry::getEnvelopeInternal)
                .containsExactlyInAnyOrder(new Envelope(179, 180, 0, 2), new Envelope(-180, -177, 0, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON((179 50,180.00000000000006 50,180.00000000000006 51,179 51,179 50))",
                "POLYGON((179 50,180 50,180 51,179 51,179 50))",
                "MULTIPOLYGON(((179 50,180 50,180 51,179 51,179 50)),((170 0,170.00000001 0,170 1,170 0)))"
            })
    void cuttingLeavesNoSliver(String text) throws Exception {
        assertThat(Shapes.polygons(Shapes.cutAtDateLine(shape(text), 1e7)))
                .extracting(Geometry::getEnvelopeInternal)
                .containsExactly(new Envelope(179, 180, 50, 51));
    }

    @Test
    void thinningLosesNoRegion() throws Exception {
        assertThat(Shapes.thinned(shape("POLYGON((0 0,1 0,1 1,0 1,0 0))"), 10).getArea())
                .isCloseTo(1, within(1e-9));
    }
}

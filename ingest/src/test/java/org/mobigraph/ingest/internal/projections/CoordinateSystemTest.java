package org.mobigraph.ingest.internal.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;

/** The expected places are PROJ 9.1's. */
class CoordinateSystemTest {
    private static void assertPlaces(String system, double x, double y, double longitude, double latitude) {
        assertThat(CoordinateSystem.named(system).toDegrees(x, y).distanceKm(new GeoPoint(latitude, longitude)))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:2056, 2590903.6, 1207001.6, 7.319, 47.014",
        "2154, 188615.4, 6721511.5, -3.788, 47.396",
        "urn:ogc:def:crs:EPSG::2263, 1116256.8, 292307.9, -73.522, 40.968",
        "epsg:3035, 3165896.1, 4352431.2, -11.457, 60.678",
        "EPSG:3857, -8015003.3, 1922222.0, -72, 17.012",
        "EPSG:5070, -972742.4, 1877392.4, -107.426, 39.392",
        "EPSG:5514, -690386.3, -1090264.1, 15.231, 49.728",
        "EPSG:27572, 353754.2, 2295852.6, -0.94, 47.616",
        "EPSG:27700, 172601.5, 741006.6, -5.697, 56.506",
        "EPSG:28992, 88403.1, 504043.5, 4.406, 52.52",
        "EPSG:31467, 3459038.0, 5758842.9, 8.403, 51.962"
    })
    void aCode(String code, double x, double y, double longitude, double latitude) {
        assertPlaces(code, x, y, longitude, latitude);
    }

    /** Esri's text names the datum and not its shift, which is some 100 m here. */
    @Test
    void aPrjWithAnOldDatum() {
        assertPlaces("""
        PROJCS["Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
        PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],
        PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],
        PARAMETER["Latitude_Of_Origin",49.0],
        UNIT["Meter",1.0]]""", 172601.5, 741006.6, -5.697, 56.506);
    }

    @Test
    void aPrjInFeet() {
        assertPlaces("""
        PROJCS["Long_Island",GEOGCS["GCS",DATUM["D_North_American_1983",SPHEROID["GRS",6378137.0,298.257222101]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],
        PARAMETER["False_Easting",984250.0],PARAMETER["Central_Meridian",-74.0],
        PARAMETER["Standard_Parallel_1",41.0333333333333],PARAMETER["Standard_Parallel_2",40.6666666666667],
        PARAMETER["Latitude_Of_Origin",40.1666666666667],
        UNIT["Foot_US",0.304800609601219]]""", 1116256.8, 292307.9, -73.522, 40.968);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:999999",
                "EPSG:5880",
                "Gauss",
                "PROJCS[",
                "+proj=nonsense",
                "PROJCS[\"x\",PROJECTION[\"y\"]]"
            })
    void whatCannotBeConvertedIsRefused(String system) {
        assertThatThrownBy(() -> CoordinateSystem.named(system))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("EPSG:25832");
    }

    @Test
    void malayaInChainsAgreesWithMalayaInMetres() {
        GeoPoint metres = CoordinateSystem.named("EPSG:3168").toDegrees(410_000, 350_000);
        assertPlaces("EPSG:3167", 410_000 / 20.116756, 350_000 / 20.116756, metres.longitude(), metres.latitude());
    }
}

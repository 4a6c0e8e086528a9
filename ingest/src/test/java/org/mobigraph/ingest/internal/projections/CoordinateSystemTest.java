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

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "EPSG:3994; 6293311.8; -3800525.0; 174.8; -41.3",
                "EPSG:5641; 4454864.6; 8231125.5; -47.9; -15.8",
                "EPSG:29873; 707933.6; 662333.2; 116.07; 5.98",
                "EPSG:31253; 2814.3; 341289.4; 16.37; 48.21",
                "EPSG:2039; 179383.8; 665268.3; 34.78; 32.08",
                "EPSG:4301; 139.70323; 35.69676; 139.7; 35.7",
                "EPSG:3140; 777411.2; 625910.1; 178.44; -18.14",
                "EPSG:2062; 598929.4; 644362.7; -3.7; 40.4",
                "EPSG:5174; 198163.5; 451968.3; 126.98; 37.57",
                "ESRI:102018; 771571.9; -2119876.4; 20; 70",
                "ESRI:102140; 835559.6; 817895.8; 114.17; 22.3",
                "ESRI:54009; 8492765.2; 4789399.1; 100; 40",
                "EPSG:6933; 9648628.0; 4707084.2; 100; 40",
                "+proj=tmerc +lon_0=9 +a=6378137 +rf=298.257222101; 35847.8; 5540966.9; 9.5; 50",
                "+proj=sinu +R=6371007.181; 8518035.2; 4447802.1; 100; 40",
                "+proj=merc +lat_ts=30 +datum=WGS84; 9648628.0; 4193749.9; 100; 40"
            })
    void whatProj4jAloneMisplaces(String system, double x, double y, double longitude, double latitude) {
        assertPlaces(system, x, y, longitude, latitude);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "EPSG:4979; 8.50000; 50.50000; 8.5; 50.5",
                "EPSG:4937; 8.50000; 50.50000; 8.5; 50.5",
                "EPSG:7415; 162659.3; 501372.9; 5.5; 52.5",
                "EPSG:25832+7837; 464539.6; 5594344.8; 8.5; 50.5",
                "urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::7837; 464539.6; 5594344.8; 8.5; 50.5",
                "http://www.opengis.net/def/crs/EPSG/0/25832; 464539.6; 5594344.8; 8.5; 50.5",
                "http://www.opengis.net/def/crs/OGC/0/CRS84h; 8.50000; 50.50000; 8.5; 50.5",
                "+init=epsg:25832; 464539.6; 5594344.8; 8.5; 50.5"
            })
    void heightsArePassedOver(String system, double x, double y, double longitude, double latitude) {
        assertPlaces(system, x, y, longitude, latitude);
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

    /** The comparison with PROJ under bench/ found these wrong. Each stands for all of its reason. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "projection 'poly'; EPSG:5880, EPSG:29101",
                "projection 'eqdc'; ESRI:102005, ESRI:102010, ESRI:102023, ESRI:102026, ESRI:102029, ESRI:102031",
                "projection 'mill'; ESRI:54003",
                "projection 'vandg'; ESRI:54029",
                "projection 'geocent'; EPSG:4978",
                "sinusoidal; ESRI:54008, ESRI:102011",
                "not polar; ESRI:54026",
                "other than Greenwich; EPSG:8044, EPSG:8045, EPSG:4807",
                "of a kind that we lack; EPSG:4120, EPSG:2000, EPSG:4600, EPSG:5132, EPSG:5170",
                "wrongly; EPSG:3752, EPSG:6871, EPSG:6996, EPSG:6997, EPSG:22700, EPSG:26591, EPSG:26592, ESRI:4305",
                "wrongly; ESRI:4812, ESRI:102066, ESRI:102120, ESRI:102121, ESRI:102122, ESRI:102123, ESRI:102631",
                "wrongly; ESRI:103300",
                "its order of axes; +proj=utm +zone=32 +axis=w, +proj=utm +zone=32 +axis=uuu",
                "a full turn; +proj=moll +lon_0=18864749805000",
                "its unit; +proj=utm +zone=32 +units=furlong",
                "its prime meridian; +proj=utm +zone=32 +pm=atlantis"
            })
    void whatWouldBeMisplacedIsRefused(String reason, String systems) {
        for (String system : systems.split(", ", -1)) {
            assertThatThrownBy(() -> CoordinateSystem.named(system), system).hasMessageContaining(reason);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ESRI:54028, 6000000, 4000000",
        "ESRI:54009, 17000000, 8000000",
        "EPSG:5513, 1090264, 690386",
        "EPSG:3857, 1e300, 0"
    })
    void aPointBeyondWhatIsRightHasNoPlace(String system, double x, double y) {
        assertThat(CoordinateSystem.named(system).toDegrees(x, y)).isNull();
    }

    @Test
    void malayaInChainsAgreesWithMalayaInMetres() {
        GeoPoint metres = CoordinateSystem.named("EPSG:3168").toDegrees(410_000, 350_000);
        assertPlaces("EPSG:3167", 410_000 / 20.116756, 350_000 / 20.116756, metres.longitude(), metres.latitude());
    }
}

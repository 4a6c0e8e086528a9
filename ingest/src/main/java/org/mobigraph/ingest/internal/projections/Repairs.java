package org.mobigraph.ingest.internal.projections;

import java.util.List;
import java.util.Set;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.units.Units;

/**
 * Proj4J passes over some parameters, misreads others, and has some projections wrong, all without a word. Here they
 * are put in a form that it has right, or refused. The comparison with PROJ under bench/ shows which these are.
 */
final class Repairs {
    private static final Set<String> METHODS = Set.of(
            "longlat", "utm", "etmerc", "lcc", "aea", "laea", "sterea", "stere", "cass", "nzmg", "krovak", "merc",
            "somerc", "omerc", "aeqd", "cea", "eqc", "eck4", "eck6", "gall", "moll", "robin", "sinu");

    private static final List<String> ANGLES =
            List.of("lon_0", "lonc", "lat_0", "lat_1", "lat_2", "lat_ts", "alpha", "gamma");

    private static final int NAD27 = 4267;
    private static final double METRES_A_LINK = 0.201168;

    private Repairs() {}

    /** @throws IllegalArgumentException with the reason, if the system would not be converted rightly */
    static Parameters apply(Parameters given) {
        // Proj4J throws an Error for a wrong number of axes.
        if (given.has("axis") && !given.text("axis").matches("([ew][ns]|[ns][ew])[ud]")) {
            throw refusal("its order of axes");
        }
        // It takes whole turns off an angle one by one, so a huge one never ends.
        if (ANGLES.stream().anyMatch(angle -> !(Math.abs(given.degrees(angle, 0)) <= 360))) {
            throw refusal("an angle beyond a full turn");
        }
        earth(given);
        units(given);
        switch (given.text("proj")) {
            case "latlong", "latlon", "lonlat" -> given.with("proj", "longlat");
            case "tmerc" -> given.with("proj", "etmerc");
            case "merc" -> mercator(given);
            case "stere" -> polar(given);
            case "omerc" -> fromNaturalOrigin(given);
            default -> {}
        }
        String method = given.text("proj");
        if (!METHODS.contains(method)) {
            throw refusal(method.isEmpty() ? "its projection" : "its projection '" + method + "'");
        }
        // The first may be in grads, and the second counts to the south and west.
        if (given.has("pm") && List.of("longlat", "cass").contains(method)) {
            throw refusal("this kind of system with a meridian other than Greenwich");
        }
        if (method.equals("sinu") && eccentricitySquared(given) > 0) {
            throw refusal("a sinusoidal projection of an ellipsoid");
        }
        if (method.equals("eqc") && given.degrees("lat_0", 0) != 0) {
            throw refusal("an equirectangular projection with an origin off the equator");
        }
        return given;
    }

    private static void earth(Parameters given) {
        // Proj4J lacks the grids that it would use for this datum.
        if (given.text("datum").equals("NAD27")) {
            Datums.ofSystem(NAD27).ifPresent(given::setShift);
        }
        // It would put the grid on a datum that all systems share.
        if (given.has("datum")) {
            given.without("nadgrids");
        }
        if (given.has("R")) {
            given.with("a", given.text("R")).with("b", given.text("R")).without("R");
            given.without("datum");
        }
        // It takes the flattening for its inverse, and the reverse.
        if (given.has("rf") || given.has("f")) {
            double flattening = given.has("rf") ? 1 / given.number("rf", 0) : given.number("f", 0);
            given.with("es", flattening * (2 - flattening)).without("rf").without("f");
        }
        if (given.has("a") && List.of("b", "es", "ellps", "datum").stream().noneMatch(given::has)) {
            given.with("es", 0);
        }
        // It would drop a shift that comes with no ellipsoid.
        if (!given.has("a") && !given.has("ellps") && !given.has("datum")) {
            given.with("ellps", "GRS80");
        }
        if (given.text("pm").matches("greenwich|0(\\.0*)?")) {
            given.without("pm");
        }
        if (given.has("pm") && PrimeMeridian.forName(given.text("pm")).getName().equals("greenwich")) {
            throw refusal("its prime meridian");
        }
    }

    /** Proj4J takes a unit that it does not know for metres. */
    private static void units(Parameters given) {
        String unit = given.text("units");
        if (given.text("proj").matches("l(ong|on|at)l(at|ong|on)")) {
            given.without("units").without("to_meter");
        } else if (unit.equals("link")) {
            given.without("units").with("to_meter", METRES_A_LINK);
        } else if (!unit.matches("m?") && List.of(Units.METRES, Units.DEGREES).contains(Units.findUnits(unit))) {
            throw refusal("its unit");
        }
    }

    /** A latitude of true scale becomes the scale at the equator. */
    private static void mercator(Parameters given) {
        double latitude = Math.toRadians(given.degrees("lat_ts", 0));
        if (latitude != 0) {
            double across = Math.sqrt(1 - eccentricitySquared(given) * Math.pow(Math.sin(latitude), 2));
            given.with("k_0", Math.cos(latitude) / across).without("lat_ts");
        }
    }

    private static void polar(Parameters given) {
        double pole = given.degrees("lat_0", 0);
        if (Math.abs(pole) != 90) {
            throw refusal("a stereographic projection that is not polar");
        }
        given.with("lat_ts", given.degrees("lat_ts", pole));
    }

    /** Proj4J misplaces the centre of a grid that is turned, so that is given from its natural origin. */
    private static void fromNaturalOrigin(Parameters given) {
        if (given.has("no_uoff") || !given.has("gamma")) {
            return;
        }
        double east = given.number("x_0", 0);
        double north = given.number("y_0", 0);
        Projection projection =
                given.with("no_uoff", "").with("x_0", 0).with("y_0", 0).system().getProjection();
        ProjCoordinate centre = projection.project(
                new ProjCoordinate(given.degrees("lonc", 0), given.degrees("lat_0", 0)), new ProjCoordinate());
        given.with("x_0", east - centre.x / projection.getFromMetres())
                .with("y_0", north - centre.y / projection.getFromMetres());
    }

    private static double eccentricitySquared(Parameters given) {
        return given.system().getDatum().getEllipsoid().getEccentricitySquared();
    }

    private static IllegalArgumentException refusal(String what) {
        return new IllegalArgumentException(what + " cannot be converted reliably");
    }
}

package org.mobigraph.ingest.internal.projections;

import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.UnknownAuthorityCodeException;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;

/** The way from a file's coordinates to WGS 84's degrees, by Proj4J. It serves one thread. */
public final class CoordinateSystem {
    public static final String WAY_OUT = "Name the system with ‹crs›, as in EPSG:25832.";
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*(EPSG|ESRI)(?:[:/][\\d.]*)?[:/ ]+)?(\\d{4,6})");
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84|WGS ?84)|EPSG:+4326");
    private static final double EQUATORIAL_RADIUS = 6_378_137;

    private final CoordinateTransform transform;
    private final CoordinateReferenceSystem system;

    private CoordinateSystem(String parameters) {
        // Proj4J misplaces points by kilometres in these.
        if (parameters.matches(".*\\+proj=(poly|geocent|longlat .*\\+pm=).*")) {
            throw new IllegalArgumentException("this kind of system cannot be converted reliably");
        }
        CRSFactory systems = new CRSFactory();
        system = systems.createFromParameters(
                "source",
                parameters
                        .replace("+datum=NAD27", "+ellps=clrk66 " + Datums.NAD27)
                        .replace("+proj=tmerc", "+proj=etmerc"));
        transform = new CoordinateTransformFactory()
                .createTransform(system, systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
    }

    /**
     * Reads a code such as EPSG:25832, PROJ parameters or well-known text.
     *
     * @param refusal makes the error from the reason why it is unknown
     */
    public static CoordinateSystem of(String definition, Function<String, BadInputException> refusal) {
        try {
            return new CoordinateSystem(parameters(definition.strip()));
        } catch (UnknownAuthorityCodeException e) {
            throw refusal.apply("there is no such code in our tables");
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException | NoSuchElementException e) {
            throw refusal.apply(String.valueOf(e.getMessage()));
        }
    }

    /** The system that the user names. */
    public static CoordinateSystem named(String definition) {
        return of(
                definition,
                why -> new BadInputException("‹crs› " + Cells.quoted(definition) + " cannot be"
                        + " used: " + why + ". Give a code such as EPSG:25832, or PROJ parameters such as '+proj=utm"
                        + " +zone=32 +ellps=GRS80'."));
    }

    private static String parameters(String definition) {
        Matcher code = CODE.matcher(definition);
        if (definition.startsWith("+")) {
            return definition.replaceAll("\\+(type=crs|nadgrids=(?!@null)\\S*)", "");
        }
        if (DEGREES.matcher(definition).matches()) {
            return "+proj=longlat +datum=WGS84";
        }
        if (code.matches()) {
            String listed = String.join(
                    " ",
                    new CRSFactory()
                            .createFromName(Objects.toString(code.group(1), "EPSG")
                                            .toUpperCase(Locale.ROOT) + ":" + code.group(2))
                            .getParameters());
            // Proj4J's table has this false easting in chains, where it must be in metres.
            return code.group(2).equals("3167") ? listed.replace("+x_0=40000 ", "+x_0=804670.24 ") : listed;
        }
        WellKnownText text = WellKnownText.parse(definition);
        WellKnownText flat =
                text.keyword().equals("COMPD_CS") && !text.children().isEmpty()
                        ? text.children().get(0)
                        : text;
        try {
            return ProjString.of(flat);
        } catch (IllegalArgumentException e) {
            return parameters("EPSG:" + flat.epsgCode().orElseThrow(() -> e));
        }
    }

    public boolean isProjected() {
        return !system.isGeographic();
    }

    /** Whether it rests on an old ellipsoid whose place against WGS 84 is not known. */
    public boolean lacksShift() {
        return system.getDatum().getTransformType() == Datum.TYPE_UNKNOWN
                && Math.abs(system.getDatum().getEllipsoid().getA() - EQUATORIAL_RADIUS) > 1;
    }

    /** Null if the point is beyond what the system covers. */
    public @Nullable GeoPoint toDegrees(double x, double y) {
        // Krovak's grid is known only with its axes to the east and north, where both are negative.
        if (system.getProjection() instanceof KrovakProjection && x > 0) {
            return null;
        }
        try {
            ProjCoordinate degrees = transform.transform(
                    new ProjCoordinate(isProjected() ? x : Math.IEEEremainder(x, 360), y), new ProjCoordinate());
            return Math.abs(degrees.y) <= 90 + 1e-6 && Double.isFinite(degrees.x)
                    ? new GeoPoint(Math.max(-90, Math.min(90, degrees.y)), Math.IEEEremainder(degrees.x, 360))
                    : null;
        } catch (Proj4jException | IllegalStateException e) {
            return null;
        }
    }
}

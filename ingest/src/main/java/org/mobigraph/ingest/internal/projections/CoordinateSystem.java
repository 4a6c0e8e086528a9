package org.mobigraph.ingest.internal.projections;

import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.locationtech.proj4j.proj.Projection;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;

/** The way from a file's coordinates to WGS 84's degrees, by Proj4J. It serves one thread. */
public final class CoordinateSystem {
    public static final String WAY_OUT = "Name the system with ‹crs›, as in EPSG:25832.";

    /** Also in a URN or a URL, perhaps after a version. Of a compound system, the first is the flat one. */
    private static final Pattern CODE =
            Pattern.compile("(?i)(?:^|(EPSG|ESRI)(?:[:/][\\d.]*+)?[:/ ]++)(\\d{4,6})(?=$|[+,&/])");

    private static final Pattern DEGREES = Pattern.compile("(?i)[^+]*(CRS:?84h?|WGS ?84)|EPSG:+4326");
    private static final String WGS84 = "+proj=longlat +datum=WGS84";
    private static final double EQUATORIAL_RADIUS = 6_378_137;

    /** No map reaches so many of the Earth's radii from its origin, and Proj4J may never return from there. */
    private static final double FARTHEST = 100;

    /** Their inverses drift far from the origin, or answer for points off the map, so each answer is checked. */
    private static final Set<String> CHECKED =
            Set.of("cass", "aeqd", "cea", "eqc", "eck4", "eck6", "gall", "moll", "sinu");

    private static final double CHECKED_METRES = 2;

    private final CoordinateTransform transform;
    private final CoordinateReferenceSystem system;
    private final boolean checked;

    private CoordinateSystem(Parameters parameters) {
        system = Repairs.apply(parameters).system();
        checked = CHECKED.contains(parameters.text("proj"));
        transform = new CoordinateTransformFactory()
                .createTransform(system, Parameters.parse(WGS84).system());
    }

    /**
     * Reads a code such as EPSG:25832, PROJ parameters or well-known text.
     *
     * @param refusal makes the error from the reason why it is unknown
     */
    public static CoordinateSystem of(String definition, Function<String, BadInputException> refusal) {
        try {
            return new CoordinateSystem(parameters(definition.strip()));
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

    private static Parameters parameters(String definition) {
        if (definition.contains("[") || definition.contains("(")) {
            return parameters(WellKnownText.parse(definition));
        }
        if (DEGREES.matcher(definition).matches()) {
            return Parameters.parse(WGS84);
        }
        Matcher code = CODE.matcher(definition);
        if (code.find()) {
            return Codes.parameters(Integer.parseInt(code.group(2)), "ESRI".equalsIgnoreCase(code.group(1)));
        }
        if (definition.startsWith("+")) {
            return Parameters.parse(definition);
        }
        throw new IllegalArgumentException("it is no code and no well-known text");
    }

    /** Where the text is not understood, its code may be. */
    private static Parameters parameters(WellKnownText text) {
        if (text.keyword().matches("COMPD_CS|COMPOUNDCRS") && !text.children().isEmpty()) {
            return parameters(text.children().get(0));
        }
        try {
            return ProjString.of(text);
        } catch (IllegalArgumentException e) {
            return Codes.parameters(text.epsgCode().orElseThrow(() -> e), false);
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

    /** Warns where the places from a file are less exact than usual. */
    public void noteDoubts(Source file, Notes notes) {
        if (lacksShift()) {
            notes.add(
                    file,
                    "the shift of its datum against WGS 84 is unknown, so places may be off by some hundred metres.");
        }
    }

    /** Null if the point is beyond what the system covers. */
    public @Nullable GeoPoint toDegrees(double x, double y) {
        try {
            if (isProjected() && !covers(x, y)) {
                return null;
            }
            ProjCoordinate degrees = transform.transform(
                    new ProjCoordinate(isProjected() ? x : Math.IEEEremainder(x, 360), y), new ProjCoordinate());
            return Math.abs(degrees.y) <= 90 + 1e-6 && Double.isFinite(degrees.x)
                    ? new GeoPoint(Math.max(-90, Math.min(90, degrees.y)), Math.IEEEremainder(degrees.x, 360))
                    : null;
        } catch (Proj4jException | IllegalStateException e) {
            return null;
        }
    }

    private boolean covers(double x, double y) {
        Projection projection = system.getProjection();
        double unitsAMetre = projection.getFromMetres();
        double reach = FARTHEST * EQUATORIAL_RADIUS * projection.getScaleFactor();
        // Krovak's grid is known only with its axes to the east and north, where both are negative.
        if (!(Math.hypot(
                                x / unitsAMetre - projection.getFalseEasting(),
                                y / unitsAMetre - projection.getFalseNorthing())
                        < reach)
                || (projection instanceof KrovakProjection && x > 0)) {
            return false;
        }
        if (!checked) {
            return true;
        }
        ProjCoordinate back = projection.projectRadians(
                projection.inverseProjectRadians(new ProjCoordinate(x, y), new ProjCoordinate()), new ProjCoordinate());
        return Math.hypot(back.x - x, back.y - y) < CHECKED_METRES * unitsAMetre;
    }
}

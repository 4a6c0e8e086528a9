package org.mobigraph.ingest.internal.projections;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/** Reads centres, and notices those that are swapped or not in degrees. */
public final class Coordinates {
    private static final double ANTARCTIC = -60;

    private final Sheet sheet;
    private final NumberColumn latitudes;
    private final NumberColumn longitudes;
    private final @Nullable CoordinateSystem system;
    private boolean converted;

    public Coordinates(Sheet sheet, Role latitude, Role longitude) {
        this.sheet = sheet;
        latitudes = sheet.numbers("latitude", sheet.column(latitude));
        longitudes = sheet.numbers("longitude", sheet.column(longitude));
        String crs = sheet.file().options().crs();
        system = crs == null ? null : CoordinateSystem.named(crs);
    }

    /** The current row's point, or null if it has none. */
    @Nullable
    public GeoPoint point() {
        if (latitudes.isMissing() != longitudes.isMissing()) {
            throw sheet.problem("there is a "
                    + (latitudes.isMissing() ? "longitude but no latitude." : "latitude but no longitude."));
        }
        if (latitudes.isMissing()) {
            return null;
        }
        double x = longitudes.degrees();
        double y = latitudes.degrees();
        // A projection may be meant for another of the files, so it is not forced on degrees.
        if (system == null || (system.isProjected() && Math.abs(x) <= 360 && Math.abs(y) <= 90)) {
            return located(x, y, null, sheet::problem);
        }
        if (!converted) {
            converted = true;
            system.noteDoubts(sheet.file().source(), sheet.file().notes());
        }
        return located(x, y, system, sheet::problem);
    }

    /** A point in a system, or in degrees if there is none. */
    public static GeoPoint located(
            double x, double y, @Nullable CoordinateSystem system, Function<String, BadInputException> problem) {
        if (system == null || !system.isProjected()) {
            GeoPoint plain = checked(y, x, problem);
            if (system == null) {
                return plain;
            }
        }
        GeoPoint point = system.toDegrees(x, y);
        if (point == null) {
            throw problem.apply("the"
                    + " point " + Words.exact(x) + ", " + Words.exact(y) + " lies outside its coordinate"
                    + " system. " + CoordinateSystem.WAY_OUT);
        }
        return point;
    }

    private static GeoPoint checked(double latitude, double longitude, Function<String, BadInputException> problem) {
        if (Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360) {
            return new GeoPoint(latitude, longitude > 180 ? longitude - 360 : longitude);
        }
        String point = "latitude " + Words.exact(latitude) + ", longitude " + Words.exact(longitude);
        throw problem.apply(
                Math.abs(longitude) <= 90 && Math.abs(latitude) <= 180
                        ? point + " is not on the Earth. The two seem to be swapped."
                        : point
                                + " is not in degrees, so the coordinates may be"
                                + " projected. " + CoordinateSystem.WAY_OUT);
    }

    /** Swapped American coordinates are within range, but land in Antarctica. */
    public static void noteImplausible(Regions regions, Notes notes) {
        List<GeoPoint> centres = regions.list().stream()
                .map(Region::centre)
                .filter(Objects::nonNull)
                .toList();
        if (2 * centres.stream().filter(centre -> centre.latitude() < ANTARCTIC).count() > centres.size()) {
            notes.add("Most regions lie in Antarctica. Are latitude and longitude swapped?");
        }
    }
}

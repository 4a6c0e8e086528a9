package org.mobigraph.ingest.internal.flows;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.projections.Coordinates;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.ingest.internal.zones.H3Cells;
import org.mobigraph.ingest.internal.zones.PointZoning;
import org.mobigraph.ingest.internal.zones.Zoning;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.text.Spelling;

/** One end of the rows in a list of flows: its id, its zone, and what the rows say of its region. */
final class FlowEnd {
    /** Stands for a point in no zone. No cell can hold it, as cells are trimmed. */
    static final String OUTSIDE = " outside";

    private static final Pattern CODED = Pattern.compile("[\\p{Alpha}\\d.]*\\d ?[-: ] ?(\\p{L}.*)");

    private final Sheet sheet;
    private boolean dropsCodes;
    private final String what;
    private final int column;
    private final int nameColumn;
    private final Coordinates coordinates;
    private final boolean hasPoints;

    /** The column of Meta's tile, where the row's coordinates are those of the area around it; else −1. */
    private final int tileColumn;

    private final int levelColumn;

    private final @Nullable Zoning zoning;
    private final @Nullable Publisher publisher;

    FlowEnd(Sheet sheet, boolean isOrigin, @Nullable Zoning zoning, @Nullable Publisher publisher) {
        this.sheet = sheet;
        this.zoning = zoning;
        this.publisher = publisher;
        Role role = isOrigin ? FlowRoles.ORIGIN : FlowRoles.DESTINATION;
        Role latitude = isOrigin ? FlowRoles.ORIGIN_LAT : FlowRoles.DESTINATION_LAT;
        what = role.name();
        nameColumn = sheet.column(isOrigin ? FlowRoles.ORIGIN_NAME : FlowRoles.DESTINATION_NAME);
        coordinates = new Coordinates(sheet, latitude, isOrigin ? FlowRoles.ORIGIN_LON : FlowRoles.DESTINATION_LON);
        tileColumn = publisher != null
                        && sheet.find("start_polygon_id") >= 0
                        && sheet.column(role) >= 0
                        && Spelling.fold(sheet.name(sheet.column(role))).endsWith("quadkey")
                ? sheet.column(role)
                : -1;
        levelColumn = sheet.find("tile_size");
        hasPoints = tileColumn >= 0 || sheet.column(latitude) >= 0;
        int named = sheet.column(role);
        // Rides between stations have ids and coordinates, and only the coordinates say which zone.
        boolean byPoints = zoning instanceof PointZoning zones
                && hasPoints
                && sheet.sample().stream().noneMatch(row -> named >= 0 && zones.canPlace(row.cell(named)));
        column = byPoints ? -1 : named;
        if (named < 0 && !hasPoints) {
            throw sheet.file()
                    .source()
                    .problem("no column for '" + what + "' was found, and none for its coordinates. Give ‹columns› "
                            + what + "=COLUMN, or " + what + "_lat=COLUMN," + what + "_lon=COLUMN.");
        }
    }

    /**
     * The current row's id, or the zone around its point. Records write an unknown point as 0, 0, which a cell would
     * hold.
     */
    String id() {
        if (column < 0 && zoning instanceof PointZoning zones) {
            GeoPoint point = point();
            if (point == null || (zones instanceof H3Cells && point.latitude() == 0 && point.longitude() == 0)) {
                return "";
            }
            return Objects.requireNonNullElse(zones.zoneOf(point), OUTSIDE);
        }
        if (dropsCodes) {
            return withoutCode(sheet.text(column));
        }
        return publisher == null ? sheet.text(column) : publisher.restored(sheet.text(column));
    }

    private @Nullable GeoPoint point() {
        return tileColumn < 0
                ? coordinates.point()
                : Quadkey.centre(sheet.text(tileColumn), NumberText.plainWhole(sheet.text(levelColumn)));
    }

    /** Where one end reads "1601: Arcos" and the other "Arcos", the name is the id at both. */
    void dropCodesUnlike(FlowEnd other) {
        if (column >= 0 && other.column >= 0) {
            Set<String> others =
                    sheet.sample().stream().map(row -> row.cell(other.column)).collect(Collectors.toSet());
            List<String> own = sheet.sample().stream()
                    .map(row -> row.cell(column))
                    .filter(id -> !id.isEmpty())
                    .toList();
            dropsCodes = own.stream().allMatch(CODED.asMatchPredicate())
                    && others.stream().noneMatch(CODED.asMatchPredicate())
                    && own.stream().map(FlowEnd::withoutCode).anyMatch(others::contains);
        }
        if (dropsCodes) {
            sheet.file()
                    .notes()
                    .add(
                            sheet.file().source(),
                            "only the " + what + " has a code before its name, so the names alone are the ids.");
        }
    }

    private static String withoutCode(String label) {
        Matcher coded = CODED.matcher(label);
        return coded.matches() ? coded.group(1) : label;
    }

    boolean isNoPlace(String id) {
        return publisher != null && publisher.noPlace().test(id);
    }

    BadInputException missing(String id) {
        return sheet.problem("the " + what
                + (id.isEmpty() ? " is empty." : " is " + Cells.quoted(id) + ", which stands for a missing value.")
                + " Leave such rows out with ‹skipUnknown›.");
    }

    /** The id of the place's region; null if it is in no zone. */
    @Nullable
    String region(String id) {
        return zoning == null || column < 0 ? id : zoning.zoneOf(id, sheet);
    }

    /** Gives a region the centre and the name that the row has for it. */
    void describe(int region, RegionNumbering regions) {
        if (zoning != null) {
            regions.describeOnce(region, zoning::describe);
            return;
        }
        GeoPoint centre = hasPoints && regions.lacksCentre(region) ? point() : null;
        if (centre != null && (centre.latitude() != 0 || centre.longitude() != 0)) {
            regions.setCentre(region, centre);
        }
        if (nameColumn >= 0 && !Cells.namesNothing(sheet.text(nameColumn))) {
            regions.describeOnce(region, id -> new Region(id, sheet.label(nameColumn, "name"), null, null, null));
        }
    }
}

package org.mobigraph.ingest.internal.zones;

import com.uber.h3core.H3Core;
import com.uber.h3core.util.LatLng;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;

/** Zones that are cells of Uber's H3 grid: those around finer cells, or around points. */
public final class H3Cells implements PointZoning {
    static final int FINEST = 15;
    private static final int HEX_DIGITS = 15;
    /** Where an index holds its resolution. */
    private static final int RESOLUTION_BIT = 52;

    private final H3Core grid;
    private final int resolution;
    private final Map<Long, String> names = new HashMap<>();

    H3Cells(int resolution) {
        this.resolution = resolution;
        try {
            grid = H3Core.newInstance();
        } catch (IOException e) {
            throw new UncheckedIOException("The H3 library could not be loaded: " + e.getMessage(), e);
        }
    }

    /** An id is 15 hexadecimal digits, or the same number in decimal. */
    @Override
    public String zoneOf(String id, Sheet sheet) {
        long cell = parse(id);
        if (cell > 0 && (cell >> RESOLUTION_BIT & FINEST) < resolution && grid.isValidCell(cell)) {
            throw sheet.problem("the H3 cell " + id + " has the resolution " + grid.getResolution(cell)
                    + ", which is coarser than ‹zones› h3:" + resolution + ".");
        }
        long parent =
                cell > 0 && (cell >> RESOLUTION_BIT & FINEST) >= resolution ? grid.cellToParent(cell, resolution) : 0;
        if (!names.containsKey(parent) && !grid.isValidCell(cell)) {
            throw sheet.problem(Cells.quoted(id) + " is no H3 cell.");
        }
        return name(parent);
    }

    @Override
    public boolean canPlace(String id) {
        return id.matches("8\\p{XDigit}{14}|[56]\\d{17}");
    }

    private static long parse(String id) {
        try {
            return Long.parseLong(id, id.length() == HEX_DIGITS ? 16 : 10);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    @Override
    public String zoneOf(GeoPoint point) {
        return name(grid.latLngToCell(point.latitude(), point.longitude(), resolution));
    }

    private String name(long cell) {
        return names.computeIfAbsent(cell, Long::toHexString);
    }

    @Override
    public Region describe(String zone) {
        LatLng centre = grid.cellToLatLng(zone);
        return new Region(zone, zone, new GeoPoint(centre.lat, centre.lng), null, null);
    }
}

package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.rows.Rows.Row;

/**
 * One set of features in a file, each part read only when asked for.
 *
 * @param rows a header, and a row for each feature with its number from 1 as its line
 * @param geometries each feature's, in the file's own coordinates; an empty one where it has none
 * @param system the coordinate system as the file states it; empty if it does not
 */
public record Layer(
        String name,
        Source source,
        Source.Step<List<Row>> rows,
        Source.Step<List<Geometry>> geometries,
        String system) {
    public List<Row> readRows() {
        return read(rows);
    }

    List<Geometry> readGeometries() {
        return read(geometries);
    }

    private <T> T read(Source.Step<T> step) {
        try {
            return Source.guarded(step);
        } catch (UnsupportedShapeException e) {
            throw source.problem(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }
}

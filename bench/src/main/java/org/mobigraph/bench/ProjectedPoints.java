package org.mobigraph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.mobigraph.ingest.internal.projections.CoordinateSystem;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;

/**
 * Converts points for the comparison with PROJ. A line of the file has a system, and then x and y of each point, with
 * tabs between them. Its answer is "refused" and why, or "sure" or "warned" and each point's longitude and latitude.
 */
public final class ProjectedPoints {
    private ProjectedPoints() {}

    public static void main(String[] arguments) throws IOException {
        Files.readAllLines(Path.of(arguments[0])).parallelStream()
                .map(line -> answer(line.split("\t", -1)))
                .forEachOrdered(System.out::println);
    }

    private static String answer(String[] cells) {
        try {
            CoordinateSystem system = CoordinateSystem.of(cells[0], BadInputException::new);
            StringJoiner answer = new StringJoiner("\t").add(system.lacksShift() ? "warned" : "sure");
            for (int at = 1; at < cells.length; at += 2) {
                GeoPoint point = system.toDegrees(Double.parseDouble(cells[at]), Double.parseDouble(cells[at + 1]));
                answer.add(point == null ? "outside" : point.longitude() + " " + point.latitude());
            }
            return answer.toString();
        } catch (BadInputException e) {
            return "refused\t" + e.getMessage();
        }
    }
}

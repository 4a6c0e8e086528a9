package org.mobigraph.ingest.internal.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mobigraph.ingest.internal.shapes.ShapeFiles.assertCentre;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.model.Regions;

class GeoPackageTest {
    @TempDir
    private Path folder;

    private static Regions read(Path path) {
        return ShapeFiles.read(path, new Notes());
    }

    @Test
    void changesInTheLogCountAndStayThere(@TempDir Path editor) throws Exception {
        Path edited = ShapeFiles.geoPackage(editor.resolve("z.gpkg"), 4326, "a:POINT(1 2)", "b:POINT(3 4)");
        List<String> names = List.of("z.gpkg", "z.gpkg-wal");
        Path zip = editor.resolve("z.zip");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + edited);
                Statement sql = database.createStatement();
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            sql.executeUpdate("PRAGMA journal_mode = WAL; DELETE FROM [my \"zones] WHERE id = 'a'");
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(Files.copy(editor.resolve(name), folder.resolve(name)), out);
            }
            out.finish();
            for (Path path : List.of(edited, folder.resolve("z.gpkg"), folder, zip)) {
                assertThat(read(path).ids()).containsExactly("b");
            }
            assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
            names.forEach(name -> assertThat(folder.resolve(name)).hasSameBinaryContentAs(editor.resolve(name)));
        }
    }

    @Test
    void severalPointsGiveTheirMiddleAlsoWithHeights() throws SQLException {
        assertCentre(read(ShapeFiles.geoPackage(folder.resolve("z.gpkg"), 4979, "a:MULTIPOINT(1 2,3 6)")), "a", 2, 4);
    }

    @Test
    void trueCurvesAreNotCalledDamage() throws SQLException {
        Path file = ShapeFiles.geoPackage(folder.resolve("z.gpkg"), 4326, "a:POINT(1 2)");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement()) {
            sql.executeUpdate(
                    "UPDATE [my \"zones] SET geom = x'4750000100000000" + "000000000a00000001" + "000000000800000000'");
        }
        assertThatThrownBy(() -> read(file))
                .hasMessageContainingAll("z.gpkg", "sound", "CONVERT_TO_LINEAR")
                .hasMessageNotContaining("damaged");
    }
}

package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.model.Prerequisites;

class ExpectedSimulationTest {
    @TempDir
    Path folder;

    @Test
    void theHospitalModelOnItaly() {
        Path data = Prerequisites.shared("data");
        List<NamedCsvRecord> states = Stores.real()
                .run(
                        "simulate italy --model % --week 2020-W09 --origin Lodi --r0 2.8 --days 500 --ages %"
                                + " --contacts % --deterministic --table states --format csv",
                        data.resolve("models/hospital.json"),
                        data.resolve("contacts-italy/age_distribution.csv"),
                        data.resolve("contacts-italy/contacts_matrix_all.csv"))
                .csv();
        List<NamedCsvRecord> expected = Stores.expected("italy-hospital-model.csv");
        assertThat(states).hasSameSizeAs(expected);
        for (int row = 0; row < expected.size(); row++) {
            for (String column : List.of("entered", "peak", "peak_day", "final")) {
                assertThat(Double.parseDouble(states.get(row).getField(column)))
                        .isCloseTo(Double.parseDouble(expected.get(row).getField(column)), withinPercentage(0.1));
            }
        }
    }

    @Test
    void aPrintedPresetRunsAsThePresetDoes() throws IOException {
        Cli cli = Stores.small();
        String command = "simulate country --week 2020-W09 --days 30 --runs 2 --format csv --model %";
        assertThat(cli.ok(
                                command,
                                Files.writeString(
                                        folder.resolve("mine.json"),
                                        cli.ok("model seir").out()))
                        .out())
                .isEqualTo(cli.ok(command, "seir").out());
        assertThat(cli.refused(command, Files.writeString(folder.resolve("bad.json"), "{\"states\": [\n\"S\" \"I\"]}")))
                .contains("bad.json", "line 2");
    }

    @Test
    void theManualsModelsRun() throws IOException {
        for (String model : Markdown.blocks("models.md", "json")) {
            assertThat(Stores.small()
                            .run(
                                    "simulate country --week 2020-W09 --runs 2 --format csv --model %",
                                    Files.writeString(folder.resolve("m.json"), model))
                            .number("infections"))
                    .isGreaterThan(10_000);
        }
    }
}

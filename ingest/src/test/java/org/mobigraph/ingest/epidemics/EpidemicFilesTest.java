package org.mobigraph.ingest.epidemics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.ContactMatrix;
import org.mobigraph.model.WhatIf;

class EpidemicFilesTest {
    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,2/3,4",
                "V1,V2/1.5,2/3,4",
                ",0,1/0,1.5,2/1,3,4",
                "1,5;2/3;4",
                "age,0-19,20+/0-19,1.5,2/20+,3,4",
                "1.5\t2/3\t4",
                "1.5 2/3 4"
            })
    void aMatrixIsReadWithOrWithoutLabels(String lines) throws IOException {
        ContactMatrix matrix = ContactFile.read(file(lines), "all", ReadOptions.DETECT, warning -> {});
        assertThat(matrix.rows()).containsExactly(List.of(1.5, 2.0), List.of(3.0, 4.0));
        assertThat(matrix.ages()).hasToString(lines.startsWith("age") ? "[0-19, 20+]" : "[]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2,3,4/5,6,7,8|square", "1,2/3,-4|-4", ",0-19,20+/20+,1,2/0-19,3,4|same order"})
    void aFaultyMatrixIsRefused(String lines, String message) {
        assertThatThrownBy(() -> ContactFile.read(file(lines), "all", ReadOptions.DETECT, warning -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void agesAreReadAsOfficesWriteThem() throws IOException {
        assertThat(AgeFile.read(
                        file("age,population/under 5,1/5 to 9 years,2/Y10-14,3/\"[15,20)\",4/20,5/21 and"
                                + " over,6/Total,21"),
                        ReadOptions.DETECT,
                        warning -> {}))
                .map(count -> count.ages() + "=" + count.people())
                .containsExactly("0-4=1.0", "5-9=2.0", "10-14=3.0", "15-19=4.0", "20=5.0", "21+=6.0");
        assertThatThrownBy(() -> AgeFile.read(file("age,population/0-4,1/05-Sep,2"), ReadOptions.DETECT, warning -> {}))
                .hasMessageContaining("may have made a date of it");
    }

    @Test
    void seedsKeepTheirIdsAndComeOnce() throws IOException {
        assertThat(SeedFile.read(file("region,infected/01001,3/Lodi,0.5"), ReadOptions.DETECT, warning -> {}))
                .isEqualTo(Map.of("01001", 3.0, "Lodi", 0.5));
        assertThatThrownBy(() -> SeedFile.read(file("region,infected/a,3/a,1"), ReadOptions.DETECT, warning -> {}))
                .hasMessageContaining("listed twice");
    }

    @Test
    void oneOfSeveralPlansMustBeChosen() throws IOException {
        Path plans = file(
                "budget,origin,origin_name,destination,destination_name,factor/0.05,01,A,02,B,0.1/0.2,02,B,01,A,0");
        assertThat(PlanFile.read(plans, 0.2, ReadOptions.DETECT, warning -> {}).cuts())
                .containsExactly(new WhatIf.Cut("02", "01", 0));
        assertThatThrownBy(() -> PlanFile.read(plans, null, ReadOptions.DETECT, warning -> {}))
                .hasMessageContaining("0.05, 0.2");
        assertThatThrownBy(() -> PlanFile.read(
                        file("origin,destination,factor/a,b,10"), null, ReadOptions.DETECT, warning -> {}))
                .hasMessageContaining("at most 1");
    }
}

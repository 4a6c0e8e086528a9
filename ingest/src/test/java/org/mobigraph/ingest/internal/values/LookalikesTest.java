package org.mobigraph.ingest.internal.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.FlowFolder;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.ZoneFile;
import org.mobigraph.ingest.flows.FlowImport;
import org.mobigraph.ingest.regions.RegionImport;
import org.mobigraph.ingest.regions.RegionImportOptions;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;

class LookalikesTest {

    @Test
    void onlyNamesThatReadAlikeAreFound() {
        assertThat(Lookalikes.among(Stream.of("Roma", "Milano", "roma.", "Roma")))
                .contains(List.of("Roma", "roma."));
        assertThat(Lookalikes.among(Stream.of("1-12", "11-2", "+", "-", "Lodi", "Lodi")))
                .isEmpty();
    }

    @Test
    void regionsGroupsAndZonesAreAllChecked(@TempDir Path folder) {
        FlowFolder files = new FlowFolder(folder);
        try (FlowImport flows = FlowImport.read(files.flows("from,to,trips\nRoma,roma,5"), Progress.SILENT)) {
            assertThat(flows.warnings()).anyMatch(note -> note.contains("Roma, roma were kept"));
        }
        Regions regions = Regions.of(List.of(Region.of("a"), Region.of("b")));
        assertThat(ZoneFile.read(
                                files.write("zones.csv", "id,zone\na,Nord\nb,NORD"),
                                regions,
                                Columns.USUAL,
                                ReadOptions.DETECT)
                        .notes())
                .anyMatch(note -> note.contains("'NORD' and 'Nord' were kept as different zones"));
        assertThat(RegionImport.read(
                                regions,
                                RegionImportOptions.of(List.of(files.write("regions.csv", "id,group\na,Süd\nb,Sud"))))
                        .warnings())
                .anyMatch(note -> note.contains("different groups"));
    }
}

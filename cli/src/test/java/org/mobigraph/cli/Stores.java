package org.mobigraph.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.mobigraph.graph.Store;
import org.mobigraph.ingest.CaseFile;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.flows.FlowImport;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.synthetic.SyntheticCity;
import org.mobigraph.ingest.synthetic.SyntheticCountry;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.Prerequisites;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.Folders;

/** Stores that the tests share, as starting Neo4j is slow. Tests only read them. */
final class Stores {
    private static Cli real;
    private static Cli small;

    private Stores() {}

    /** The real data sets: italy, town, us-states, germany-counties and us-counties. */
    static synchronized Cli real() {
        Path data = Prerequisites.shared("data");
        if (real == null) {
            Path root = fresh("real-store");
            try (Store store = Store.open(root)) {
                add(store, "italy", data.resolve("italy-provinces/flows"), Columns.USUAL, "regions.csv");
                Regions provinces = store.flows("italy").regions();
                store.putCases(
                        "italy",
                        provinces,
                        CaseFile.read(
                                        data.resolve("italy-provinces/cases.csv"),
                                        provinces,
                                        Columns.USUAL,
                                        false,
                                        ReadOptions.DETECT)
                                .cases(),
                        false);
                add(
                        store,
                        "us-states",
                        data.resolve("us-states/flows"),
                        Columns.parse("trips=pop_flows"),
                        "regions.csv");
                add(
                        store,
                        "germany-counties",
                        data.resolve("germany-counties/flows.csv.gz"),
                        Columns.USUAL,
                        "regions.csv",
                        "counties.geojson");
                store.putVisits(
                        "town",
                        VisitImport.read(
                                        VisitImportOptions.of(List.of(data.resolve("visits/town.csv"))),
                                        Progress.SILENT)
                                .graph(),
                        false);
                add(store, "us-counties", data.resolve("us-counties/flows.csv.gz"), Columns.USUAL, "regions.csv");
            }
            real = new Cli(root);
        }
        return real;
    }

    /**
     * Synthetic: "country" has 24 regions and five weeks; "city" has 1,500 persons; "odd" has hostile names; "bare" has
     * no regions file.
     */
    static synchronized Cli small() {
        if (small == null) {
            Path root = fresh("small-store");
            Path data = fresh("small-data");
            try (Store store = Store.open(root)) {
                new SyntheticCountry(24, 35, 1).writeTo(data, Progress.SILENT);
                add(store, "country", data.resolve("flows"), Columns.USUAL, "regions.csv");
                Path city = fresh("small-city");
                new SyntheticCity(1500, false, 1).writeTo(city, Progress.SILENT);
                store.putVisits(
                        "city",
                        VisitImport.read(
                                        VisitImportOptions.of(List.of(city.resolve("visits.csv")))
                                                .withPeople(city.resolve("people.csv")),
                                        Progress.SILENT)
                                .graph(),
                        false);
                add(store, "bare", data.resolve("flows"), Columns.USUAL);
                Files.writeString(data.resolve("odd-regions.csv"), """
                        id,name,lat,lon,population,group
                        a,</script><b id=injected>,1,1,5000,=2+2
                        b,=1+1,2,2,6000,<img src=x onerror=console.error(1)>
                        c,"{a|$&} ""quoted"" <!--",3,1,7000,@g
                        """);
                Files.writeString(
                        data.resolve("odd.csv"),
                        "a,b,90,2020-03-02\nb,c,80,2020-03-02\nc,a,70,2020-03-02\n"
                                + "a,b,45,2020-03-09\nb,c,60,2020-03-09\nc,a,7,2020-03-09\n");
                add(store, "odd", data.resolve("odd.csv"), Columns.USUAL, "odd-regions.csv");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            small = new Cli(root);
        }
        return small;
    }

    static List<NamedCsvRecord> expected(String file) {
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(Prerequisites.shared("expected/" + file))) {
            return rows.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void add(Store store, String name, Path flows, Columns columns, String... regionFiles) {
        FlowImportOptions options = FlowImportOptions.of(List.of(flows))
                .withColumns(columns)
                .withRegions(
                        Arrays.stream(regionFiles).map(flows::resolveSibling).toList(), Columns.USUAL);
        try (FlowImport read = FlowImport.read(options, Progress.SILENT)) {
            store.addFlows(name, read.series(), read.regionsListed());
        }
    }

    private static Path fresh(String name) {
        try {
            Path folder = Path.of("target", System.getProperty("mobigraph.fork", "stores"), name)
                    .toAbsolutePath();
            Folders.delete(folder);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

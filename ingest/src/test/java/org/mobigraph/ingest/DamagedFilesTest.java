package org.mobigraph.ingest;

import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mobigraph.ingest.flows.AntennaOptions;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Progress;

/** Whatever a file holds, reading it gives a result or a message for the user. */
class DamagedFilesTest {
    private static final String VISITS =
            "person,place,activity,start,end\n1,h,home,00:00,08:00\n1,w,work,09:00,17:00\n2,w,work,10:00,12:00\n";
    private static final String REGIONS = "id,name,lat,lon,population\n01,One,50.1,8.2,1000\nNA,Naples,40.8,14.2,900\n";
    private static final byte[] TROUBLE = "\"',;\t\n\r -.:/<>{}[]&e09\0".getBytes(StandardCharsets.UTF_8);

    @TempDir
    static Path folder;

    private static Path beside(String text) {
        return new FlowFolder(folder).write("beside" + Math.abs(text.hashCode() % 100) + ".csv", text);
    }

    private static Arguments parser(String sample, Consumer<Path> read) {
        return Arguments.of(sample, read);
    }

    private static void flows(Path file) {
        FlowFolder.read(FlowImportOptions.of(List.of(file)));
    }

    static Stream<Arguments> parsers() {
        FlowImportOptions flows = FlowImportOptions.of(List.of(beside(Packing.CSV)));
        Consumer<Path> regions = file -> FlowFolder.read(flows.withRegions(List.of(file), Columns.USUAL));
        Consumer<Path> visits = file -> VisitImport.read(VisitImportOptions.of(List.of(file)), Progress.SILENT);
        Consumer<Path> people = file ->
                VisitImport.read(VisitImportOptions.of(List.of(beside(VISITS))).withPeople(file), Progress.SILENT);
        Consumer<Path> cases =
                file -> CaseFile.read(file, Networks.regions("a 0 9\nb 1 9"), Columns.USUAL, true, ReadOptions.DETECT);
        String log = "device,time,antenna\n1,2020-03-02 07:00,h\n1,2020-03-02 09:00,w\n1,2020-03-02 17:00,w\n";
        String antennas = "antenna,region,lat,lon\nh,a,50,8\nw,b,51,9\n";
        BiConsumer<Path, Path> records = (file, table) -> FlowFolder.read(FlowImportOptions.of(List.of(file))
                .withAntennas(new AntennaOptions(table, AntennaOptions.Rule.STAY_TO_STAY, 0)));
        return Stream.of(
                parser(Packing.CSV, DamagedFilesTest::flows),
                parser(",a,b,c\na,1,2,3\nb,4,5,6\nc,7,8,9\n", DamagedFilesTest::flows),
                parser(REGIONS, regions),
                parser("""
                        {"type":"FeatureCollection","features":[
                        {"properties":{"id":"01"},
                        "geometry":{"type":"Polygon","coordinates":[[[8,50],[9,50],[9,51],[8,50]]]}},
                        {"properties":{"id":"NA"},"geometry":{"type":"Point","coordinates":[14,40]}}]}""", regions),
                parser("origin,destination,km\n01,NA,1100\n", file -> FlowFolder.read(flows.withDistances(file))),
                parser(
                        "date,name\n2020-04-10,Good Friday\n2020-05-01,May Day\n",
                        file -> EventFile.read(file, ReadOptions.DETECT)),
                parser(VISITS, visits),
                parser("""
                        <events><event time="10" type="actend" person="1" facility="h" actType="home"/>
                        <event time="20" type="actstart" person="1" facility="w" actType="work"/></events>""", visits),
                parser("person,age,household\n1,30,x\n2,31,x\n", people),
                parser("""
                        <population><person id="1"><attributes>
                        <attribute name="age" class="java.lang.Integer">30</attribute>
                        </attributes></person></population>""", people),
                parser(
                        "km,weight\n1.5,2\n30,1\n",
                        file -> TripFile.read(file, Columns.USUAL, false, List.of(), ReadOptions.DETECT)),
                parser("region,date,cases\na,2020-03-02,1\nb,2020-03-03,2\n", cases),
                parser("id,2020-03-02,2020-03-03,2020-03-04\na,1,2,3\nb,4,5,6\n", cases),
                parser(log, file -> records.accept(file, beside(antennas))),
                parser(antennas, file -> records.accept(beside(log), file)));
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void text(String sample, Consumer<Path> read) {
        tryDamaged(sample.getBytes(StandardCharsets.UTF_8), read, 250);
    }

    @ParameterizedTest
    @EnumSource
    void packed(Packing packing) throws IOException {
        tryDamaged(packing.bytes(folder), DamagedFilesTest::flows, 120);
    }

    private static void tryDamaged(byte[] whole, Consumer<Path> read, int trials) {
        FlowFolder files = new FlowFolder(folder);
        read.accept(files.write("damaged", whole));
        for (int seed = 0; seed < trials; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] bytes = Arrays.copyOf(whole, seed % 4 == 0 ? random.nextInt(whole.length) : whole.length);
            for (int change = seed % 4; change > 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt() : TROUBLE[random.nextInt(TROUBLE.length)];
            }
            Throwable thrown = catchThrowable(() -> read.accept(files.write("damaged", bytes)));
            if (thrown != null
                    && (!(thrown instanceof BadInputException)
                            || thrown.getMessage().contains("Exception"))) {
                throw new AssertionError("Seed " + seed + ": " + new String(bytes, StandardCharsets.UTF_8), thrown);
            }
        }
    }
}

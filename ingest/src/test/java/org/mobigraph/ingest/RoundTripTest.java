package org.mobigraph.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.mobigraph.ingest.flows.FlowImport;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.regions.RegionImport;
import org.mobigraph.ingest.regions.RegionImportOptions;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;

/** Makes up a data set, writes it in a random form, and must read the same data back, with every line accounted for. */
@PropertyDefaults(tries = 400)
class RoundTripTest {
    private static final LocalDate MONDAY = LocalDate.of(2020, 3, 9);
    private static final List<String> IDS = List.of(
            "Köln",
            "St. Ives",
            "L'Aquila",
            "01001",
            "007",
            "12",
            "2018",
            "1e5",
            "3.10",
            "2020-03-02",
            "origin",
            "date",
            "cases",
            "to",
            "ID",
            "NA",
            "a,b",
            "x;y",
            "p|q",
            "6\" pipe");

    private Path file;

    /** {@code counts} go by origin, destination and day. */
    record Data(List<String> ids, int days, List<Integer> counts, long seed) {
        double count(int from, int to, int day) {
            return counts.get((from * ids.size() + to) * days + day) / 4.0;
        }

        double cases(int region, int day) {
            return counts.get(region * days + day);
        }

        /** The same columns of every row, in an order of the seed's. */
        List<List<String>> shuffled(List<List<String>> rows) {
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, rows.get(0).size()).boxed().toList());
            Collections.shuffle(order, new Random(seed));
            return rows.stream()
                    .map(row -> order.stream().map(row::get).toList())
                    .toList();
        }

        String pick(String... names) {
            return names[Math.floorMod(seed + names[0].hashCode(), names.length)];
        }
    }

    @BeforeProperty
    void createFile() throws IOException {
        file = Files.createTempFile("table", ".csv");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Provide
    Arbitrary<Data> data() {
        return Combinators.combine(
                        Arbitraries.of(IDS).list().uniqueElements().ofMinSize(2).ofMaxSize(5),
                        Arbitraries.integers().between(1, 6),
                        Arbitraries.oneOf(
                                        Arbitraries.integers().between(1, 99),
                                        Arbitraries.integers().between(1, 9_999_999))
                                .list()
                                .ofSize(150),
                        Arbitraries.longs())
                .as(Data::new);
    }

    @Provide
    Arbitrary<Dialect> dialects() {
        return Dialect.any();
    }

    private String write(Dialect dialect, List<List<String>> rows) throws IOException {
        String text = dialect.text(rows);
        Files.write(file, text.getBytes(Charset.forName(dialect.encoding())));
        return text;
    }

    private static void assertAccountsFor(Result result, String text, int rows) {
        Table table = result.tables().get(0);
        assertThat(table.numbers("lines")[0])
                .as(text)
                .isEqualTo(text.lines().count())
                .isEqualTo(table.numbers("lines_read")[0]
                        + table.numbers("lines_heading")[0]
                        + table.numbers("lines_left_out")[0]);
        assertThat(table.numbers("lines_read")[0]).as(text).isEqualTo(rows);
    }

    private void assertFlowsComeBack(Data data, Dialect dialect, List<List<String>> rows, boolean dated)
            throws IOException {
        String text = write(dialect, rows);
        List<String> expected = new ArrayList<>();
        forEachFlow(
                data,
                dated ? data.days : 1,
                (from, to, day) -> expected.add(data.ids.get(from) + " " + data.ids.get(to) + " "
                        + Words.exact(data.count(from, to, day)) + (dated ? " " + MONDAY.plusDays(day) : "")));
        try (FlowImport read = assertDoesNotThrow(
                () -> dialect.read(options ->
                        FlowImport.read(FlowImportOptions.of(List.of(file)).withReading(options), Progress.SILENT)),
                text)) {
            assertThat(Networks.lines(read.series())).as(text).containsExactlyInAnyOrderElementsOf(expected);
            assertAccountsFor(read, text, rows.size() - 1);
        }
    }

    private interface Flow {
        void take(int from, int to, int day);
    }

    private static void forEachFlow(Data data, int days, Flow flow) {
        int size = data.ids.size();
        IntStream.range(0, size * size * days).forEach(at -> flow.take(at / days / size, at / days % size, at % days));
    }

    @Property(seed = "1")
    void aListOfFlows(@ForAll("data") Data data, @ForAll("dialects") Dialect dialect) throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                data.pick("origin", "FROM", "Origin ID"),
                data.pick("destination", "to", "Dest"),
                data.pick("trips", "Count", "n"),
                data.pick("date", "Day", "reported"))));
        forEachFlow(
                data,
                data.days,
                (from, to, day) -> rows.add(List.of(
                        data.ids.get(from),
                        data.ids.get(to),
                        dialect.number(data.count(from, to, day)),
                        dialect.date(MONDAY.plusDays(day)))));
        assertFlowsComeBack(data, dialect, data.shuffled(rows), true);
    }

    private static List<String> row(List<String> labels, int count, IntFunction<String> cell) {
        return Stream.concat(labels.stream(), IntStream.range(0, count).mapToObj(cell))
                .toList();
    }

    @Property(seed = "2")
    void flowsWithAColumnForEachDay(@ForAll("data") Data data, @ForAll("dialects") Dialect dialect) throws IOException {
        List<List<String>> rows = new ArrayList<>(
                List.of(row(List.of("origin", "destination"), data.days, day -> dialect.date(MONDAY.plusDays(day)))));
        forEachFlow(
                data,
                1,
                (from, to, none) -> rows.add(row(
                        List.of(data.ids.get(from), data.ids.get(to)),
                        data.days,
                        day -> dialect.number(data.count(from, to, day)))));
        assertFlowsComeBack(data, dialect, rows, true);
    }

    @Property(seed = "3")
    void aMatrix(@ForAll("data") Data data, @ForAll("dialects") Dialect dialect) throws IOException {
        int size = data.ids.size();
        List<List<String>> rows =
                new ArrayList<>(List.of(row(List.of(data.pick("", "zone", "from/to")), size, data.ids::get)));
        IntStream.range(0, size)
                .forEach(from -> rows.add(
                        row(List.of(data.ids.get(from)), size, to -> dialect.number(data.count(from, to, 0)))));
        assertFlowsComeBack(data, dialect, rows, false);
    }

    private void assertCasesComeBack(Data data, Dialect dialect, List<List<String>> rows) throws IOException {
        String text = write(dialect, rows);
        Regions regions = Regions.of(data.ids.stream().map(Region::of).toList());
        CaseImport read = assertDoesNotThrow(
                () -> dialect.read(options ->
                        CaseImport.read(List.of(file), regions, Columns.USUAL, false, options, Progress.SILENT)),
                text);
        assertThat(read.cases().byDay()).as(text).hasSize(data.days);
        forEachFlow(data, data.days, (region, none, day) -> assertThat(
                        read.cases().byDay().get(MONDAY.plusDays(day))[regions.indexOf(data.ids.get(region))])
                .as(text)
                .isEqualTo(data.cases(region, day)));
        assertAccountsFor(read, text, rows.size() - 1);
    }

    @Property(seed = "4")
    void aListOfCases(@ForAll("data") Data data, @ForAll("dialects") Dialect dialect) throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                data.pick("region", "state", "Area code"),
                data.pick("date", "submission_date"),
                data.pick("cases", "Positives"))));
        IntStream.range(0, data.ids.size() * data.days)
                .forEach(at -> rows.add(List.of(
                        data.ids.get(at / data.days),
                        dialect.date(MONDAY.plusDays(at % data.days)),
                        dialect.number(data.cases(at / data.days, at % data.days)))));
        assertCasesComeBack(data, dialect, data.shuffled(rows));
    }

    @Property(seed = "5")
    void casesWithAColumnForEachDay(@ForAll("data") Data data, @ForAll("dialects") Dialect dialect) throws IOException {
        List<List<String>> rows =
                new ArrayList<>(List.of(row(List.of("region"), data.days, day -> dialect.date(MONDAY.plusDays(day)))));
        IntStream.range(0, data.ids.size())
                .forEach(region -> rows.add(
                        row(List.of(data.ids.get(region)), data.days, day -> dialect.number(data.cases(region, day)))));
        assertCasesComeBack(data, dialect, rows);
    }

    @Property(seed = "6")
    void casesWithAColumnForEachRegion(@ForAll("data") Data data, @ForAll("dialects") Dialect dialect)
            throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(row(List.of("Datum"), data.ids.size(), data.ids::get)));
        IntStream.range(0, data.days)
                .forEach(day -> rows.add(row(
                        List.of(dialect.date(MONDAY.plusDays(day))),
                        data.ids.size(),
                        region -> dialect.number(data.cases(region, day)))));
        assertCasesComeBack(data, dialect, rows);
    }

    @Property(seed = "7")
    void regions(@ForAll("data") Data data, @ForAll("dialects") Dialect dialect) throws IOException {
        List<Region> regions = IntStream.range(0, data.ids.size())
                .mapToObj(at -> new Region(
                        data.ids.get(at),
                        IDS.get(data.counts.get(at) % IDS.size()),
                        new GeoPoint(at + 0.25, -7.5),
                        (long) data.counts.get(at),
                        null))
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                data.pick("id", "Code"),
                "name",
                data.pick("lat", "Latitude"),
                data.pick("lon", "lng"),
                data.pick("population", "POP"))));
        regions.forEach(region -> rows.add(List.of(
                region.id(),
                region.name(),
                dialect.number(region.centre().latitude()),
                dialect.number(-7.5),
                dialect.number(region.population()))));
        String text = write(dialect, data.shuffled(rows));
        assertThat(assertDoesNotThrow(
                                () -> dialect.read(options -> RegionImport.list(
                                        RegionImportOptions.of(List.of(file)).withReading(options), warning -> {})),
                                text)
                        .list())
                .as(text)
                .containsExactlyInAnyOrderElementsOf(regions);
    }
}

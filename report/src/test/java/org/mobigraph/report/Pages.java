package org.mobigraph.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.analytics.ChangeOptions;
import org.mobigraph.analytics.Lockdown;
import org.mobigraph.analytics.LockdownOptions;
import org.mobigraph.analytics.WeeksOptions;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.flows.FlowImport;
import org.mobigraph.ingest.flows.FlowImportOptions;
import org.mobigraph.ingest.synthetic.SyntheticCity;
import org.mobigraph.ingest.synthetic.SyntheticCountry;
import org.mobigraph.ingest.visits.VisitImport;
import org.mobigraph.ingest.visits.VisitImportOptions;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Progress;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

/** Opens reports in a real browser, on synthetic data that all tests share. */
abstract class Pages {
    /** For each chart: its title, whether it has colour and can be saved, and the text of a tooltip. */
    static final String INSPECT = """
      [...document.querySelectorAll('.chart')].map((box) => {
        const paints = [...box.querySelectorAll('svg *')].flatMap((node) => {
          const { fill, stroke } = getComputedStyle(node);
          return [fill, stroke].map((paint) => paint.match(/[0-9]+/g) ?? []);
        });
        const chart = echarts.getInstanceByDom(box);
        if (chart) {
          const series = chart.getOption().series;
          const sizes = series.map((each) => (each.silent ? 0 : each.data.length));
          const seriesIndex = sizes.indexOf(Math.max(...sizes));
          const dataIndex = series[seriesIndex].data.findIndex((item) => item !== null && item[1] !== null);
          chart.dispatchAction({ type: 'showTip', seriesIndex, dataIndex });
        } else {
          box.querySelector('[data-region]').dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
        }
        return {
          title: box.ariaLabel,
          coloured: paints.some(([red, , blue]) => Math.abs(red - blue) > 40),
          saves: box.parentElement.querySelectorAll('.save button').length === 3,
          explained: Boolean(chart ?? ['.scale', '.key text', '.names text'].every((part) => box.querySelector(part))),
          tooltip: box.parentElement.textContent,
        };
      })
      """;

    /** For each chart, the values that ECharts was given, by the name of the series; for a map, its regions' values. */
    private static final String PLOTTED = """
      Object.fromEntries([
        ...[...document.querySelectorAll('.chart')].filter(echarts.getInstanceByDom).reverse().map((box) => [
          box.ariaLabel,
          Object.fromEntries(echarts.getInstanceByDom(box).getOption().series.map((each) => [
            each.name + (each.type === 'custom' ? ' band' : ''),
            each.data,
          ]).reverse()),
        ]),
        ...mapGroups.flatMap((group) => group.views).map((view) => [
          view.chart.title,
          { values: view.located.map((region) => view.valueOf(region)).filter((value) => value !== null) },
        ]),
      ])
      """;

    /** Stands for the coordinate where the values are a map's. */
    static final int MAP = 2;

    static final WeekId W09 = WeekId.parse("2020-W09");
    static final WeekId W13 = WeekId.parse("2020-W13");
    static final NetworkOptions RULES = NetworkOptions.DEFAULTS;
    static final Workers WORKERS = Workers.of(2);
    static Browser browser;
    static FlowSeries country;
    static FlowSeries bare;
    static VisitGraph city;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        if (country == null) {
            new SyntheticCountry(24, 35, 1).writeTo(data.resolve("country"), Progress.SILENT);
            country = flows(data.resolve("country/flows"), "regions.csv");
            bare = flows(data.resolve("country/flows"));
            new SyntheticCity(1500, false, 1).writeTo(data.resolve("city"), Progress.SILENT);
            city = VisitImport.read(VisitImportOptions.of(List.of(data.resolve("city/visits.csv"))), Progress.SILENT)
                    .graph();
        }
        browser = new Browser();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (browser != null) {
            browser.close();
        }
    }

    static FlowSeries flows(Path flows, String... regionFiles) {
        FlowImportOptions options = FlowImportOptions.of(List.of(flows))
                .withRegions(Stream.of(regionFiles).map(flows::resolveSibling).toList(), Columns.USUAL);
        try (FlowImport read = FlowImport.read(options, Progress.SILENT)) {
            FlowSeries series = read.series();
            return FlowSeries.of(
                    series.regions(),
                    series.weeks().stream().map(week -> series.flows(week.id())).toList());
        }
    }

    static Lockdown lockdown(FlowSeries series) {
        return Lockdown.of(
                series,
                new LockdownOptions(
                        new WeeksOptions(RULES, W09, List.of(5.0, 10.0)),
                        ChangeOptions.against(DateRange.of(W09)),
                        W13,
                        List.of()),
                WORKERS);
    }

    /** Opens the page, sees that each chart is drawn, and gives what they plot. */
    JsonNode open(Result result, int count) throws Exception {
        try (Writer out = Files.newBufferedWriter(folder.resolve("report.html"))) {
            Report.ofAny("test", result).write(out, "Made by a test.");
        }
        String page = folder.resolve("report.html").toUri().toString();
        browser.open(page);
        JsonNode charts = browser.evaluate(INSPECT);
        assertThat(browser.errors).isEmpty();
        assertThat(browser.requests).allMatch(url -> url.equals(page) || url.startsWith("data:"));
        assertThat(charts).hasSize(count).allSatisfy(chart -> assertThat(Stream.of("coloured", "saves", "explained"))
                .as(chart.toString())
                .allMatch(part -> chart.path(part).asBoolean()));
        assertThat(text(".findings")).isNotBlank();
        assertThat(text("body")).doesNotContain("NaN", "Infinity", "null", "undefined");
        return browser.evaluate(PLOTTED);
    }

    static String text(String selector) throws Exception {
        return browser.evaluate("document.querySelector('" + selector + "').innerText")
                .asText();
    }

    /** One coordinate of a series' points, to the page's six digits; or a map's values, to its four. */
    static void assertPlots(JsonNode series, int coordinate, DoubleStream expected) {
        double[] values = expected.toArray();
        assertThat(series).isNotEmpty().hasSize(values.length);
        for (int at = 0; at < values.length; at++) {
            JsonNode point = series.get(at).has("value") ? series.get(at).get("value") : series.get(at);
            assertThat(point.isArray() ? point.get(coordinate).asDouble(Double.NaN) : point.asDouble())
                    .isCloseTo(
                            values[at],
                            within(
                                    Double.isNaN(values[at])
                                            ? 0
                                            : (coordinate == MAP ? 5e-4 : 1e-5)
                                                    * Math.max(Math.abs(values[at]), 1e-9)));
        }
    }

    /** A column, in the rows that have a text in another. */
    static DoubleStream column(Table table, String column, String key, String text) {
        double[] all = table.numbers(column);
        return IntStream.range(0, all.length)
                .filter(row -> text.equals(String.valueOf(table.cell(row, key))))
                .mapToDouble(row -> all[row]);
    }

    static DoubleStream column(Table table, String column) {
        return Arrays.stream(table.numbers(column));
    }
}

package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobigraph.model.Prerequisites;

/** Opens reports in a real browser. */
class ReportsTest {
    /** For each chart: its title, whether it has coloured pixels, and the text of a tooltip on its fullest series. */
    private static final String INSPECT = """
            [...document.querySelectorAll('.chart')].map((box) => {
              const chart = echarts.getInstanceByDom(box);
              const coloured = [...box.querySelectorAll('canvas')].some((canvas) => {
                const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height * 0.8);
                return data.some((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 40);
              });
              const series = chart.getOption().series;
              const sizes = series.map((each) => (each.silent ? 0 : each.data.length));
              const seriesIndex = sizes.indexOf(Math.max(...sizes));
              const dataIndex = series[seriesIndex].data.findIndex((item) => item !== null && item[1] !== null);
              chart.dispatchAction({ type: 'showTip', seriesIndex, dataIndex });
              const saves = Boolean(chart.getOption().toolbox[0].feature.saveAsImage);
              return { title: box.ariaLabel, coloured, saves, tooltip: box.textContent };
            })
            """;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (browser != null) {
            browser.close();
        }
    }

    private JsonNode charts(Cli cli, String command, Object... values) throws Exception {
        cli.ok(
                command + " --out %",
                Stream.concat(Stream.of(values), Stream.of(folder)).toArray());
        String page = folder.resolve("report.html").toUri().toString();
        browser.open(page);
        JsonNode charts = browser.evaluate(INSPECT);
        assertThat(browser.errors).isEmpty();
        assertThat(browser.requests).allMatch(url -> url.equals(page) || url.startsWith("data:"));
        assertThat(charts).allSatisfy(chart -> assertThat(chart.path("coloured").asBoolean()
                        && chart.path("saves").asBoolean())
                .as(chart.toString())
                .isTrue());
        assertThat(browser.evaluate("document.querySelector('.findings').textContent")
                        .asText())
                .isNotBlank()
                .doesNotContain("NaN", "Infinity", "null");
        return charts;
    }

    @ParameterizedTest
    @CsvSource({
        "lockdown country --reference 2020-W10 --week 2020-W13, 38",
        "lockdown bare --reference 2020-W10 --week 2020-W13, 28",
        "weeks country, 6",
        "contacts city, 2",
        "fit-trips country --week 2020-W09, 2",
        "travel, 3",
        "travel country, 3",
        "percolate city --runs 1000, 6",
        "sir country --week 2020-W13 --reference 2020-W09 --origin 0001 --runs 3, 8",
        "paths country --week 2020-W09 --from 0001 --length effective, 2"
    })
    void everyChartIsDrawn(String command, int count) throws Exception {
        assertThat(charts(Stores.small(), command)).hasSize(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"germany-counties", "us-counties"})
    void largeNetworksStaySmallAndSayWhatIsLeftOut(String dataset) throws Exception {
        assertThat(charts(Stores.real(), "compare " + dataset + " static --scale-beyond 100:0.5"))
                .hasSize(8);
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(10_000_000);
        assertThat(browser.evaluate("document.body.innerText").asText()).contains("Only the strongest links are drawn");
    }

    @Test
    void hotspotsHaveAMap() throws Exception {
        assertThat(charts(Stores.real(), "hotspots italy %", Prerequisites.shared("data/italy-provinces/cases.csv")))
                .hasSize(3);
    }

    @Test
    void hostileNamesStayText() throws Exception {
        JsonNode charts = charts(Stores.small(), "compare odd 2020-W10 2020-W11");
        assertThat(String.join(" ", charts.findValuesAsText("tooltip"))).contains("</script><b id=injected>");
        assertThat(browser.evaluate("document.querySelector('.findings').textContent")
                        .asText())
                .contains("</script><b id=injected>");
        assertThat(browser.evaluate("document.querySelectorAll('#injected, img').length")
                        .asInt())
                .isZero();
    }
}

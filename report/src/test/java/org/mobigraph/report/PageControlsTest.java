package org.mobigraph.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.mobigraph.analytics.Weeks;
import org.mobigraph.analytics.WeeksOptions;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WeekId;

/** What a reader does with a page: slide, play, choose, save and print. */
class PageControlsTest extends Pages {
    private static final String LINES = "[...document.querySelectorAll('.links path')].map((path) =>"
            + " path.getAttribute('d')).join('').split('M').length - 1";

    private Weeks openWeeks() throws Exception {
        Weeks weeks = Weeks.of(country, new WeeksOptions(RULES.withThreshold(40), W09, List.of()), WORKERS);
        open(weeks, 14);
        return weeks;
    }

    private static void slideTo(int step) throws Exception {
        browser.evaluate("{ const range = document.querySelector('.slider input'); range.value = " + step
                + "; range.dispatchEvent(new Event('input')); }");
    }

    private static void click(String selector) throws Exception {
        JsonNode middle = browser.evaluate("{ const node = document.querySelector(`" + selector + "`);"
                + " node.scrollIntoView({ block: 'center' }); const box = node.getBoundingClientRect(); [box.x +"
                + " box.width / 2, box.y + box.height / 2]; }");
        for (String type : List.of("mousePressed", "mouseReleased")) {
            browser.call(
                    "Input.dispatchMouseEvent",
                    Map.of("type", type, "x", middle.get(0), "y", middle.get(1), "button", "left", "clickCount", 1));
        }
    }

    /** What the first figure's button saves. */
    private Path saved(String form) throws Exception {
        Path downloads = Files.createDirectory(folder.resolve(form));
        browser.call("Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        click(".save [title$=" + form + "]");
        Browser.await(
                "the download",
                () -> downloads.toFile().list((parent, name) -> name.endsWith(form.toLowerCase(Locale.ROOT))).length
                        == 1);
        return downloads.toFile().listFiles()[0].toPath();
    }

    @Test
    void theSliderShowsEachWeeksLinks() throws Exception {
        Weeks weeks = openWeeks();
        double cutoff = browser.evaluate("charts[0].links.cutoff").asDouble();
        for (int step : List.of(4, 0)) {
            slideTo(step);
            WeekId week = country.weeks().get(step).id();
            FlowNetwork network = weeks.network(week).withoutSelfFlows();
            assertThat(text(".slider output")).startsWith(week.toString());
            assertThat(browser.evaluate(LINES).asLong())
                    .isPositive()
                    .isEqualTo(network.edgeSet().stream()
                            .filter(link -> network.trips(link) > cutoff * (1 + 1e-5))
                            .count());
        }
    }

    @Test
    void playingRunsToTheEndAndStops() throws Exception {
        openWeeks();
        slideTo(2);
        click(".play");
        assertThat(text(".play")).contains("Pause");
        browser.awaitTrue("document.querySelector('.play').textContent.includes('Play')");
        assertThat(text(".slider output")).startsWith("2020-W13");
    }

    @Test
    void aChosenRegionShowsItsLinksAndCurves() throws Exception {
        Weeks weeks = openWeeks();
        int region = weeks.network(W09).busiestRegions(3).get(2);
        click("circle[data-region='" + region + "']");
        assertThat(text("aside figcaption"))
                .startsWith(country.regions().get(region).name());
        assertThat(text(".strongest")).contains("To ", "From ");
        assertThat(browser.evaluate("document.querySelectorAll('.choice path').length")
                        .asInt())
                .isGreaterThan(1);
        assertPlots(
                browser.evaluate("echarts.getInstanceByDom(document.querySelector('.chart.region'))"
                        + ".getOption().series[0].data.map((point) => point[1])"),
                MAP,
                country.weeks().stream()
                        .mapToDouble(week ->
                                weeks.network(week.id()).withoutSelfFlows().outflow(region)));
    }

    @Test
    void anEpidemicsMapFollowsTheDays() throws Exception {
        Sir sir = Sir.of(
                country,
                new SirOptions(
                        new SirNetworks(W09, null, null, 1, RULES),
                        List.of(),
                        SirDisease.DEFAULTS,
                        "0001",
                        Runs.of(1, 1),
                        true),
                WORKERS);
        open(sir, 8);
        slideTo(30);
        int day = Integer.parseInt(text(".slider output").substring("Day ".length()));
        int[] people = country.regions().populations();
        assertPlots(
                browser.evaluate(
                        "mapGroups[0].views[0].located.map((region) => mapGroups[0].views[0].valueOf(region))"),
                MAP,
                IntStream.range(0, people.length)
                        .mapToDouble(region -> Math.rint(1e5
                                * sir.ensembles()
                                        .get(0)
                                        .regionCurves()
                                        .get(region)
                                        .get(day)
                                        .infected()
                                        .median()
                                / people[region])));
        assertThat(browser.evaluate("charts[0].series[0].x.at(-1)").asDouble())
                .isLessThan(3 * sir.ensembles().get(0).outcomes().get(0).peakDay());
    }

    @Test
    void aChartSavesAsPicturesAndAsSafeCsv() throws Exception {
        Regions regions = Regions.of(List.of(
                new Region("a", "=1+1", new GeoPoint(45, 9), 5L, null),
                new Region("b", "<b>&\"", new GeoPoint(46, 10), 6L, null),
                new Region("c", "Es\u001bcape\uffff", new GeoPoint(47, 9), 6L, null)));
        open(Weeks.of(Networks.series(regions, "a b 90; b a 8.5"), WeeksOptions.DEFAULTS, WORKERS), 7);
        assertThat(Files.readString(saved("CSV")).lines().skip(1))
                .containsExactly("\"a\",\"'=1+1\",\"b\",\"<b>&\"\"\",90", "\"b\",\"<b>&\"\"\",\"a\",\"'=1+1\",8.5");
        assertThat(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(saved("SVG").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("Trips a day between regions", "<b>&\"", "Es?cape?", " km");
        assertThat(ImageIO.read(saved("PNG").toFile()).getWidth()).isGreaterThan(1500);
    }

    @Test
    void aLongPageHasContentsExplainsItsTermsAndPrints() throws Exception {
        open(lockdown(country), 46);
        assertThat(text(".findings").split("\\. (?=\\p{Lu})")).hasSizeBetween(2, 3);
        assertThat(browser.evaluate("[...document.querySelectorAll('nav a')].filter((link) =>"
                                + " document.querySelector(link.hash + ' h2').textContent ==="
                                + " link.textContent).length")
                        .asInt())
                .isGreaterThan(10);
        assertThat(browser.evaluate("[...document.querySelectorAll('dt')].map((term) => term.textContent)"))
                .map(JsonNode::asText)
                .doesNotHaveDuplicates()
                .contains("Small world", "Relaxation time");
        assertThat(browser.evaluate("charts.every((chart) => ROWS[chart.kind](chart, atlas).length > 1)")
                        .asBoolean())
                .isTrue();
        browser.evaluate("dispatchEvent(new Event('beforeprint'))");
        assertThat(browser.evaluate("[...document.querySelectorAll('.controls')].some((control) =>"
                                + " control.offsetParent)")
                        .asBoolean())
                .isFalse();
        assertThat(browser.evaluate("[...document.querySelectorAll('.chart')].every((box) =>"
                                + " box.querySelector('svg').getAttribute('width') == box.clientWidth &&"
                                + " box.clientWidth <="
                                + " 700)")
                        .asBoolean())
                .isTrue();
    }
}

package org.mobigraph.report.internal.page;

import static org.mobigraph.report.internal.page.Markup.element;
import static org.mobigraph.report.internal.page.Markup.elements;
import static org.mobigraph.report.internal.page.Markup.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.maps.MapChart;

/** What a reader sees of a page, in order: the finding, the contents, a first picture, the full text, and the rest. */
final class PageText {
    private static final int ROWS_SHOWN = 60;
    private static final int PARTS_WITHOUT_CONTENTS = 4;

    private final HtmlPage page;
    private final Glossary glossary;
    private final List<Part> parts = new ArrayList<>();

    private record Part(String heading, String html) {}

    PageText(HtmlPage page, Glossary glossary) {
        this.page = page;
        this.glossary = glossary;
    }

    String html() {
        Result result = page.result();
        List<String> summary = result.summary();
        String opening = "<div class=\"findings\">" + element("p", String.join(" ", spelled(summary))) + "</div>\n"
                + (result.assumptions().isEmpty()
                        ? ""
                        : "<div class=\"assumptions\">" + elements("p", spelled(result.assumptions())) + "</div>\n")
                + terms(summary);
        page.sections().stream().limit(1).forEach(this::add);
        List<String> details = result.findings().stream()
                .filter(finding -> !summary.contains(finding))
                .toList();
        if (!details.isEmpty()) {
            parts.add(new Part(
                    "The findings in full",
                    "<div class=\"details\">\n" + elements("p", spelled(details)) + "</div>\n" + terms(details)));
        }
        List<String> warnings = result.warnings();
        if (!warnings.isEmpty()) {
            parts.add(new Part(
                    "Read with care",
                    "<ul class=\"warnings\">\n" + elements("li", spelled(warnings)) + "</ul>\n" + terms(warnings)));
        }
        page.sections().stream().skip(1).forEach(this::add);
        parts.add(new Part("The numbers", numbers(result.tables())));
        return opening
                + contents()
                + numbered((id, part) ->
                        "<section id=\"" + id + "\">\n" + element("h2", part.heading) + part.html + "</section>\n");
    }

    private String numbered(BiFunction<String, Part, String> html) {
        return IntStream.range(0, parts.size())
                .mapToObj(at -> html.apply("part-" + (at + 1), parts.get(at)))
                .collect(Collectors.joining());
    }

    private String contents() {
        return parts.size() <= PARTS_WITHOUT_CONTENTS
                ? ""
                : "<nav aria-label=\"Contents\">" + element("h2", "Contents") + "<ol>\n"
                        + numbered((id, part) -> "<li><a href=\"#" + id + "\">" + escape(part.heading) + "</a></li>\n")
                        + "</ol></nav>\n";
    }

    private void add(Section section) {
        String text = section.text()
                + (section.charts().stream().anyMatch(MapChart.class::isInstance)
                        ? page.atlas().note()
                        : "");
        List<String> words = Stream.concat(
                        Stream.of(section.heading(), text),
                        section.charts().stream().flatMap(Chart::words))
                .toList();
        String figures = section.charts().stream()
                .map(chart -> "<figure>" + element("figcaption", chart.title())
                        + "<div class=\"chart\" role=\"img\" aria-label=\"" + escape(chart.title())
                        + "\"></div></figure>\n")
                .collect(Collectors.joining());
        parts.add(new Part(
                section.heading(),
                elements("p", spelled(List.of(text))) + terms(words) + "<div class=\"charts columns-"
                        + section.columns() + "\">\n" + figures + "</div>\n"));
    }

    private String numbers(List<Table> tables) {
        Table table = tables.get(0);
        List<String> columns = table.briefColumns();
        String rows = IntStream.range(0, Math.min(ROWS_SHOWN, table.rowCount()))
                .mapToObj(row -> "<tr>"
                        + elements(
                                "td",
                                columns.stream()
                                        .map(column -> Words.cell(table.cell(row, column)))
                                        .toList()) + "</tr>\n")
                .collect(Collectors.joining());
        return element(
                        "p",
                        (table.rowCount() > ROWS_SHOWN
                                        ? "The first " + ROWS_SHOWN + " of " + Words.count(table.rowCount(), "row")
                                                + ". "
                                        : "")
                                + "The full tables are beside this page: "
                                + Words.all(tables.stream()
                                        .map(each -> each.name() + ".csv")
                                        .toList()) + ".")
                + terms(columns.stream().map(column -> column.replace('_', ' ')).toList()) + "<div"
                + " class=\"scroll\"><table>\n<thead><tr>" + elements("th", columns) + "</tr></thead>\n" + rows
                + "</table></div>\n";
    }

    private String terms(List<String> texts) {
        String terms = glossary.newIn(texts).stream()
                .map(term -> "<div>" + element("dt", term.name()) + element("dd", term.meaning()) + "</div>\n")
                .collect(Collectors.joining());
        return terms.isEmpty() ? "" : "<dl class=\"terms\">\n" + terms + "</dl>\n";
    }

    /** Also keeps a number and its percent sign on one line. */
    private List<String> spelled(List<String> sentences) {
        return sentences.stream()
                .map(page.spelling())
                .map(text -> text.replaceAll("(?<=\\d) %", "\u00a0%"))
                .toList();
    }
}

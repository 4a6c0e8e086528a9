package org.mobigraph.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.mobigraph.report.internal.page.Markup.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mobigraph.model.Result;
import org.mobigraph.report.Report;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;

/** A report as one HTML file with its style, data and scripts. The page's policy lets only its own two scripts run. */
public record HtmlPage(
        String title,
        Result result,
        Atlas atlas,
        List<Section> sections,
        List<String> sources,
        UnaryOperator<String> spelling) {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS = List.of(
            "common.js",
            "plots.js",
            "trees.js",
            "alluvial.js",
            "map-keys.js",
            "maps.js",
            "map-controls.js",
            "saving.js",
            "page.js");

    /** The same content gives the same policy; hashing spares a random nonce. */
    private static final String POLICY =
            "default-src 'none'; img-src data: blob:; style-src 'unsafe-inline'; script-src ";

    private record Data(Atlas atlas, List<Chart> charts) {}

    public void write(Writer out, String provenance) throws IOException {
        String library = resource(ECHARTS);
        StringBuilder script = new StringBuilder("'use strict';\n");
        for (String name : SCRIPTS) {
            script.append(resource(name));
        }
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\""
                + " content=\"" + POLICY + hash(library) + " " + hash(script.toString()) + "\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width,"
                + " initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n"
                + element("title", title) + "<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n"
                + element("h1", title));
        if (!sources.isEmpty()) {
            out.write("<p class=\"source\">Data: " + Markup.escape(String.join("; ", sources)) + "</p>\n");
        }
        out.write(new PageText(this, new Glossary(resource("glossary.tsv"))).html());
        out.write(element("footer", provenance) + "<script type=\"application/json\" id=\"data\">");
        out.write(PageJson.of(new Data(
                atlas,
                sections.stream().flatMap(section -> section.charts().stream()).toList())));
        out.write("</script>\n<script>" + library + "</script>\n<script>" + script + "</script>\n</body>\n</html>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name), name)) {
            // A browser hashes a script after it has made all line ends the same.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String script) {
        try {
            return "'sha256-"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)))
                    + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}

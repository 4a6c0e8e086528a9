package org.mobigraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The examples in the docs. */
final class Markdown {
    private Markdown() {}

    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs").resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}

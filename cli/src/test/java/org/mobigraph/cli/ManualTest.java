package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.model.Prerequisites;

/** Runs the README's and the tutorial's commands, and checks the rest of the manual as far as its files allow. */
class ManualTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path study;

    private static List<List<String>> commands(String block) {
        return Pattern.compile("(?m)^(?:\\./)?mobigraph ((?:.*\n +)*.*)")
                .matcher(block.replace("\\\n", "\n"))
                .results()
                .map(line -> WORD.matcher(line.group(1))
                        .results()
                        .map(word -> word.group(word.group(1) == null ? 2 : 1))
                        .toList())
                .toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), files.filter(file -> file.toString()
                            .endsWith(".md")))
                    .toList();
        }
    }

    private static String squeezed(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    @Test
    void theExampleAndTheTutorialPrintWhatTheyShow() throws IOException {
        Path italy = Files.createDirectories(study.resolve("flows/data/Italy"));
        Files.createSymbolicLink(
                italy.resolve("graphs"),
                Prerequisites.shared("data/italy-provinces/flows").toAbsolutePath());
        Files.copy(Prerequisites.shared("data/italy-provinces/cases.csv"), italy.resolve("italy_labels.csv"));
        Files.copy(Prerequisites.shared("data/sources/ITA.csv"), study.resolve("ITA.csv"));
        Cli cli = new Cli(study.resolve("store"));
        StringBuilder printed = new StringBuilder();
        for (String page : List.of("../README.md", "tutorial.md")) {
            for (List<String> words : commands(String.join("", Markdown.blocks(page, "sh")))) {
                printed.append(cli.ok(
                                "% ".repeat(words.size()).strip(),
                                words.stream()
                                        .map(word -> word.startsWith("study/")
                                                ? study.resolve(word.substring(6))
                                                : word.startsWith("docs/") ? ROOT.resolve(word) : word)
                                        .toArray())
                        .out());
            }
        }
        assertThat(study.resolve("epidemic/report.html")).exists();
        assertThat(squeezed(printed.toString()))
                .contains(String.join("", Markdown.blocks("tutorial.md", "text"))
                        .lines()
                        .map(ManualTest::squeezed)
                        .toList());
    }

    @Test
    void everyOtherCommandHasOptionsThatExist() throws IOException {
        for (Path page : pages()) {
            for (List<String> words : commands(String.join("", Markdown.blocks(page.toString(), "sh")))) {
                String[] args = words.toArray(String[]::new);
                assertThat(Commands.forArguments(args).parseArgs(args).hasSubcommand())
                        .isTrue();
            }
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target)).as(link.group()).anyMatch(line -> line.toLowerCase(
                                    Locale.ROOT)
                            .replaceAll("[^\\w #-]", "")
                            .replace(' ', '-')
                            .matches("#+-" + link.group(2)));
                }
            }
        }
    }

    @Test
    void theGlossaryIsThatOfTheReports() throws IOException {
        assertThat(Files.readAllLines(ROOT.resolve("docs/glossary.md")))
                .containsAll(
                        Files.readAllLines(ROOT.resolve("report/src/main/resources/org/mobigraph/report/glossary.tsv"))
                                .stream()
                                .map(line -> "| " + line.replaceFirst("\t.*\t", " | ") + " |")
                                .toList());
    }
}

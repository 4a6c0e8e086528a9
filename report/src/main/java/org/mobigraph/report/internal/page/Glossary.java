package org.mobigraph.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A line of explanation for each term of the trade. A page gives it where the term first appears. */
final class Glossary {
    record Term(String name, Pattern use, String meaning) {}

    private final List<Term> unexplained = new ArrayList<>();

    /** Each line has a term, the pattern that finds it and its meaning, with tabs between them. */
    Glossary(String lines) {
        lines.lines()
                .map(line -> line.split("\t", 3))
                .forEach(cells -> unexplained.add(
                        new Term(cells[0], Pattern.compile("(?U)(?<!\\w)(" + cells[1] + ")(?!\\w)"), cells[2])));
    }

    /** The terms in these texts that no earlier text had. */
    List<Term> newIn(List<String> texts) {
        List<Term> found = unexplained.stream()
                .filter(term ->
                        texts.stream().anyMatch(text -> term.use.matcher(text).find()))
                .toList();
        unexplained.removeAll(found);
        return found;
    }
}

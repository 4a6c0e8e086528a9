package org.mobigraph.ingest.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.model.internal.text.Words;

/** The count of each file's lines, from the first time that it was read to its end. */
public final class LineLedger {
    private final Map<String, LineCount> byFile = new LinkedHashMap<>();

    public void put(Source file, LineCount lines) {
        lines.countIn(file.unit());
        byFile.putIfAbsent(file.name(), lines);
    }

    /** Of these files together. */
    public LineCount of(List<Source> files) {
        LineCount all = new LineCount();
        files.stream()
                .map(Source::name)
                .distinct()
                .map(byFile::get)
                .filter(Objects::nonNull)
                .forEach(all::addAll);
        return all;
    }

    /** Of every file together. */
    public LineCount all() {
        LineCount all = new LineCount();
        byFile.values().forEach(all::addAll);
        return all;
    }

    /** A sentence on the main files together, and one on each other. */
    public List<String> inWords(List<Source> main) {
        Set<String> names = main.stream().map(Source::name).collect(Collectors.toSet());
        List<String> sentences =
                new ArrayList<>(of(main).inWords(names.size() > 1 ? " in " + Words.count(names.size(), "file") : ""));
        byFile.forEach(
                (file, lines) -> sentences.addAll(names.contains(file) ? List.of() : lines.inWords(" in " + file)));
        return sentences;
    }
}

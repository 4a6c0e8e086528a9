package org.mobigraph.ingest.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/** What a reader did that the user should know. A note that holds for many files is given once. */
public final class Notes {
    private final Map<String, Set<String>> filesByNote = new LinkedHashMap<>();

    private final Set<String> causes = new LinkedHashSet<>();
    private final ConditionLog conditions = new ConditionLog();
    private final LineLedger lines = new LineLedger();
    private final Map<String, List<String>> explanations = new LinkedHashMap<>();

    /** Tells how a kind of table was understood, for a dry run. Only the first table of each kind is told of. */
    public void explain(String kind, Supplier<List<String>> lines) {
        if (!explanations.containsKey(kind)) {
            explanations.put(kind, lines.get());
        }
    }

    public LineLedger lines() {
        return lines;
    }

    public ConditionLog conditions() {
        return conditions;
    }

    public List<String> explanation() {
        return explanations.values().stream().flatMap(List::stream).toList();
    }

    /** A note that may also explain a later refusal. */
    public void addToFailures(String note) {
        add(note);
        causes.add(note);
    }

    /** Does some reading, and ends any refusal with the notes that may explain it. */
    public <T> T explaining(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw causes.isEmpty() ? e : new BadInputException(e.getMessage() + " " + String.join(" ", causes), e);
        }
    }

    public void add(String note) {
        filesByNote.putIfAbsent(note, new LinkedHashSet<>());
    }

    public void add(Source file, String note) {
        filesByNote.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(file.fileName());
    }

    public List<String> list() {
        List<String> notes = new ArrayList<>();
        filesByNote.forEach((note, files) -> notes.add(files.isEmpty() ? note : where(files) + ": " + note));
        return notes;
    }

    private static String where(Set<String> files) {
        String first = files.iterator().next();
        return files.size() == 1 ? first : first + " and " + Words.count(files.size() - 1L, "more file");
    }
}

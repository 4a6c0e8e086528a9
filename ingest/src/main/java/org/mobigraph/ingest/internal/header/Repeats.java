package org.mobigraph.ingest.internal.header;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.internal.text.Spelling;

/**
 * Finds out why rows repeat a key, such as a pair and a day, so that summing them is never a surprise. It watches the
 * first keys only, at the cost of one look-up for each row.
 */
public final class Repeats {
    private static final int WATCHED = 2000;
    private static final int MOST_COMPARED = 20_000;
    private static final int MOST_KINDS = 30;
    private static final int FILTER_BITS = 20;
    private static final int MIX = 0x9E3779B1;
    /** Rows that differ in such a column count the same people again, so their sum means nothing. */
    private static final Pattern ALTERNATIVES = Pattern.compile(
            "year|yr|jahr|anno|ano|annee|month|quarter|week|wave|scenario|variable|measure|indicator|statistic");

    private final String key;
    private final BitSet hashes = new BitSet();
    private final Map<List<Object>, First> firsts = new HashMap<>();
    private final Map<String, Set<String>> valuesByColumn = new LinkedHashMap<>();
    private final Set<String> files = new LinkedHashSet<>();
    private final Set<String> ignored = new HashSet<>();
    /** Such rows count other people than the cases or the travellers. */
    private static final Pattern OUTCOMES =
            Pattern.compile("(?i)deaths?|dead|deceased|recover(ed|ies|y)|tests?|tested");

    private final Set<String> countsOfCopies = new HashSet<>();
    private boolean countsDiffer;
    private int compared;
    private String copy = "";

    private record First(String file, Map<String, String> cells, String count) {}

    /** {@code key} says in words what the rows repeat. */
    public Repeats(String key) {
        this.key = key;
    }

    /** Takes the sheet's current row, whose key has up to three parts. */
    public void watch(Sheet sheet, Object first, Object second, Object third, int countColumn) {
        int hash = (MIX * (MIX * (MIX * first.hashCode() + second.hashCode()) + third.hashCode()))
                >>> (Integer.SIZE - FILTER_BITS);
        if (compared == MOST_COMPARED || (firsts.size() == WATCHED && !hashes.get(hash))) {
            return;
        }
        List<Object> parts = List.of(first, second, third);
        First earlier = firsts.get(parts);
        if (earlier != null) {
            compare(earlier, sheet, countColumn);
        } else if (firsts.size() < WATCHED) {
            hashes.set(hash);
            firsts.put(
                    parts, new First(sheet.file().source().name(), cells(sheet, countColumn), sheet.text(countColumn)));
        }
    }

    private Map<String, String> cells(Sheet sheet, int countColumn) {
        Map<String, String> cells = new LinkedHashMap<>();
        sheet.columns().stream()
                .filter(column -> column != countColumn && !ignored.contains(sheet.name(column)))
                .limit(200)
                .forEach(column -> cells.put(nameOf(sheet, column), sheet.text(column)));
        return cells;
    }

    private static String nameOf(Sheet sheet, int column) {
        return sheet.name(column).isEmpty() ? String.valueOf(column + 1) : sheet.name(column);
    }

    private void compare(First earlier, Sheet sheet, int countColumn) {
        compared++;
        boolean same = earlier.count.equals(sheet.text(countColumn));
        countsDiffer |= !same;
        if (same && countsOfCopies.size() < MOST_KINDS && NumberText.plainWhole(earlier.count) > 1) {
            countsOfCopies.add(earlier.count);
        }
        for (Map.Entry<String, String> cell : cells(sheet, countColumn).entrySet()) {
            String before = earlier.cells.getOrDefault(cell.getKey(), cell.getValue());
            if (!before.equals(cell.getValue())) {
                same = false;
                differ(sheet, cell.getKey(), before, cell.getValue());
            }
        }
        if (!earlier.file.equals(sheet.file().source().name())) {
            files.addAll(List.of(earlier.file, sheet.file().source().name()));
        }
        copy = same && copy.isEmpty() ? sheet.place() : copy;
    }

    private void differ(Sheet sheet, String name, String before, String now) {
        int column = sheet.find(name);
        if (!sheet.picksBy(column) && !sheet.uses(column)) {
            String rows = "this row repeats " + key + " with another " + Cells.quoted(name) + " (" + before + ", " + now
                    + ")";
            if (ALTERNATIVES.matcher(Spelling.fold(name)).matches()
                    || OUTCOMES.matcher(before).matches()
                    || OUTCOMES.matcher(now).matches()) {
                throw sheet.problem(rows + ". Pick one with ‹where› " + name
                        + "=VALUE, or give that option for each value that is to be summed.");
            }
            if (isWhole(before) || isWhole(now)) {
                throw sheet.problem(rows
                        + ", and one of the two is a total, so their sum would count twice. Pick rows with ‹where› "
                        + name + "=VALUE.");
            }
        }
        Set<String> values = valuesByColumn.computeIfAbsent(name, any -> new TreeSet<>());
        if (values.size() <= MOST_KINDS) {
            values.addAll(List.of(before, now));
        }
    }

    /** Whether a category is the sum of the others. */
    public static boolean isWhole(String category) {
        return Cells.isTotal(category) || category.matches("(?i)all( .*)?|both( sexes)?|alle|00\\+");
    }

    /** Leaves columns of counts out of the comparison. */
    public Repeats ignoring(List<String> names) {
        ignored.addAll(names);
        return this;
    }

    public boolean differInNothing() {
        return valuesByColumn.keySet().stream().allMatch(name -> name.matches("\\d+"));
    }

    /** Whether the repeats always have the same count as their first row, too often for chance. */
    public boolean repeatTheirCounts() {
        return !countsDiffer && countsOfCopies.size() > 2 && !differInNothing();
    }

    public boolean any() {
        return compared > 0;
    }

    /** Where a row is the same as an earlier one in every cell; empty if none was seen. */
    public String firstCopy() {
        return copy;
    }

    public boolean spansFiles() {
        return !files.isEmpty();
    }

    /** Sentences on what tells the rows apart, each after a space. */
    public String cause() {
        List<String> columns = valuesByColumn.entrySet().stream()
                .filter(column -> column.getValue().size() <= MOST_KINDS
                        && column.getValue().stream().noneMatch(value -> value.matches("-?\\d+[.,]\\d*[1-9]\\d*")))
                .sorted(Comparator.comparingInt(column -> column.getValue().size()))
                .limit(4)
                .map(column -> Cells.quoted(column.getKey()) + " ("
                        + column.getValue().stream().limit(3).collect(Collectors.joining(", "))
                        + (column.getValue().size() > 3 ? ", ...)" : ")"))
                .toList();
        return (columns.isEmpty()
                        ? ""
                        : " They differ in " + String.join(", ", columns)
                                + ". To keep only some, give ‹where› COLUMN=VALUE.")
                + (files.isEmpty()
                        ? ""
                        : " They stand in different files, such as "
                                + String.join(" and ", files.stream().limit(2).toList()) + ".")
                + (copy.isEmpty() ? "" : " Some are exact copies (the first: " + copy + ").");
    }
}

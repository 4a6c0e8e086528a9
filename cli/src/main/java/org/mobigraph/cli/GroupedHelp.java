package org.mobigraph.cli;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's own options first, and the shared ones under headings. An option's {@code order} places it. */
final class GroupedHelp extends Help {
    private static final NavigableMap<Integer, String> HEADINGS = new TreeMap<>(Map.of(
            Integer.MIN_VALUE,
            "Options",
            500,
            "How flows count",
            600,
            "What if",
            640,
            "Cypher",
            700,
            "Reading files",
            800,
            "Output",
            810,
            "Running",
            900,
            "General"));

    GroupedHelp(CommandSpec command, ColorScheme colours) {
        super(command, colours);
    }

    @Override
    public String optionListHeading(Object... parameters) {
        return "";
    }

    @Override
    public String optionList() {
        SortedMap<Integer, List<OptionSpec>> groups = commandSpec().options().stream()
                .collect(Collectors.groupingBy(
                        option -> HEADINGS.floorKey(option.order()), TreeMap::new, Collectors.toList()));
        StringBuilder text = new StringBuilder();
        groups.forEach((first, options) -> text.append(
                        createHeading("%n%s:%n", groups.size() == 1 ? "Options" : HEADINGS.get(first)))
                .append(optionListExcludingGroups(options)));
        return text.toString();
    }
}

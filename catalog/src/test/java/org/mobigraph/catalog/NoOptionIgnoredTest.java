package org.mobigraph.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Values;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.UsersText;

/** Each option of each analysis changes the result, says that it does not, or is refused for what it lacks. */
class NoOptionIgnoredTest {
    /** The calls to which each option is added in turn. An analysis that is not listed has one without options. */
    private static final Map<String, List<String>> CALLS = Map.ofEntries(
            Map.entry("weeks", List.of("", "reference=2020-W10")),
            Map.entry("compare", List.of("before=2020-W10 after=2020-W13")),
            Map.entry("change", List.of("baseline=2020-03-02..2020-03-08")),
            Map.entry("paths", List.of("week=2020-W13 from=a")),
            Map.entry("lockdown", List.of("reference=2020-W10")),
            Map.entry("communities", List.of("", "reference=2020-W10")),
            Map.entry("rank", List.of("", "reference=2020-W10")),
            Map.entry("fit-flows", List.of("week=2020-W13")),
            Map.entry(
                    "sir",
                    List.of("week=2020-W13 runs=2", "week=2020-W13 reference=2020-W10 origin=a deterministic=true")),
            Map.entry(
                    "simulate",
                    List.of(
                            "model=sir week=2020-W13 days=40 runs=2",
                            "model=sir start=2020-03-02 reference=2020-W10 days=40 deterministic=true")),
            Map.entry("calibrate", List.of("model=sir start=2020-03-02 starts=1")),
            Map.entry("restrict", List.of("week=2020-W13 origin=a runs=2 budget=0.1")),
            Map.entry("percolate", List.of("runs=30 theta=0.00001")),
            Map.entry("fit-trips", List.of("source=country week=2020-W13 bootstrap=10", "source=file bootstrap=10")),
            Map.entry("travel", List.of("dataset= vacation-index=10", "", "week=2020-W13")),
            Map.entry("hotspots", List.of("week=2020-W13", "week=2020-W13 rule=INCIDENCE")));

    /** A value other than the default, where the option's type does not suggest one. */
    private static final Map<String, String> VALUES = pairs(
            "week=2020-W12 reference=2020-W11 relocation-week=2020-W11 start=2020-03-09 until=2020-04-12 threshold=60"
                    + " baseline=2020-03-09..2020-03-15 scale=0.1 scale-beyond=100:0.1 cut-beyond=300"
                    + " cut-off=f merge=group"
                    + " origin=b from=b to=e protect=east thresholds=100 scenario=distancing runs=3"
                    + " restarts=1 paths.threshold=300 capacity=I=100 fix=r0=2 free=days_I"
                    + " model=seir min-km=50 max-km=300 diameter-km=900 theta=0.00002 max-size=3 budget=0.2 max-cut=0.5"
                    + " reporting=0.3 return-chance=0.5 max-days=20 agents=50 bootstrap=20 sample=20"
                    + " min-cases=150 dt=0.25"
                    + " split-km=100 bands=100 shift=3 gamma=1 relocation-gamma=1 incidence=300");

    /**
     * Options that act, but not on data as small and clear as these: intervals come unasked, any start finds the best
     * communities, and the volume does not tip the verdict on a rank.
     */
    private static final Set<String> TOO_FINE = Set.of(
            "weeks reference=2020-W10 intervals",
            "communities  seed",
            "communities reference=2020-W10 seed",
            "rank reference=2020-W10 self-flows");

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    static Stream<Arguments> calls() {
        return Catalog.ENTRIES.stream().flatMap(entry -> CALLS.getOrDefault(entry.name(), List.of("")).stream()
                .map(call -> Arguments.of(Named.of(entry.name(), entry), call)));
    }

    private static Object parse(Option<?> option, String text) {
        Class<?> type = option.type();
        Map<Class<?>, Function<String, Object>> parsers = Map.of(
                Path.class,
                Path::of,
                Double.class,
                Double::valueOf,
                Integer.class,
                Integer::valueOf,
                Long.class,
                Long::valueOf,
                Boolean.class,
                Boolean::valueOf,
                LocalDate.class,
                LocalDate::parse,
                DateRange.class,
                DateRange::parse);
        if (type.isEnum()) {
            return asValue(
                    option,
                    Stream.of(type.getEnumConstants())
                            .filter(each -> each.toString().equals(text))
                            .findFirst()
                            .orElseThrow());
        }
        return asValue(option, parsers.getOrDefault(type, same -> same).apply(text));
    }

    private static Object asValue(Option<?> option, Object one) {
        return option.arity() == Option.Arity.ONE ? one : List.of(one);
    }

    private static Object other(String analysis, Option<?> option) {
        if (option.type().isEnum()) {
            List<?> constants = List.of(option.type().getEnumConstants());
            Object last = constants.get(constants.size() - 1);
            return asValue(option, last.equals(option.byDefault()) ? constants.get(0) : last);
        }
        String usual = VALUES.getOrDefault(option.name(), option.type() == Boolean.class ? "true" : "2");
        return parse(option, VALUES.getOrDefault(analysis + "." + option.name(), usual));
    }

    private record Outcome(List<Object> result, List<String> warnings, SyntheticHost host) {}

    private static Outcome run(Catalog.Entry entry, String call, Option<?> added) {
        Analysis analysis = entry.declaration().get();
        Map<String, String> given = new HashMap<>(Map.of("dataset", "country", "threads", "3"));
        given.putAll(pairs(call));
        given.values().remove("");
        Values values = new Values(
                Stream.concat(analysis.arguments().stream(), entry.options().stream())
                        .toList(),
                option -> option.equals(added)
                        ? other(entry.name(), option)
                        : given.containsKey(option.name()) ? parse(option, given.get(option.name())) : null);
        SyntheticHost host = new SyntheticHost();
        Call made = new Call(values, host, "", true, new Remarks(new UsersText()));
        Result plain = analysis.run(made);
        analysis.afterwards(plain, made);
        Result result = made.remarks().addedTo(plain);
        List<Object> all = new ArrayList<>(List.of(
                host.effects,
                result.findings(),
                result.warnings().stream()
                        .filter(warning -> !warning.contains("changes nothing"))
                        .toList()));
        for (Table table : result.tables()) {
            for (int row = 0; row < table.rowCount(); row++) {
                all.add(table.cells(
                        row, IntStream.range(0, table.columns().size()).toArray()));
            }
        }
        return new Outcome(all, result.warnings(), host);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void eachOptionCountsOrSaysThatItDoesNot(Catalog.Entry entry, String call) {
        Outcome usual = run(entry, call, null);
        assertThat(usual.warnings).noneMatch(warning -> warning.contains("changes nothing here"));
        assertThat(usual.host.usedRunner)
                .as("--master takes effect")
                .isEqualTo(entry.options().contains(Common.RUNS));
        List<String> faults = new ArrayList<>();
        for (Option<?> option : entry.declaration().get().options()) {
            if ((option.type() == Boolean.class || option.type().isEnum())
                    && pairs(call).containsKey(option.name())) {
                continue;
            }
            String key = "‹" + option.key() + "›";
            try {
                Outcome outcome = run(entry, call, option);
                boolean idle =
                        outcome.warnings.stream().anyMatch(warning -> warning.startsWith(key + " changes nothing"));
                if (idle != outcome.result.equals(usual.result)
                        && !TOO_FINE.contains(String.join(" ", entry.name(), call, option.name()))) {
                    faults.add(option.name() + (idle ? " is called idle, and is not" : " is ignored"));
                }
            } catch (BadInputException e) {
                if (!e.getMessage().matches("(?s).*(" + key + "|‹reference›|‹week›|data set).*")) {
                    faults.add(option.name() + ": " + e.getMessage());
                }
            }
        }
        assertThat(faults).isEmpty();
    }
}

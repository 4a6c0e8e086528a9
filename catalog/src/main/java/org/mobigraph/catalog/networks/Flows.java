package org.mobigraph.catalog.networks;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.Host;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Merger;
import org.mobigraph.model.Regions;

/**
 * The flows that a call analyses, and the cases that go with them.
 *
 * @param stored the regions before any merging
 */
public record Flows(
        FlowSeries series, Regions stored, @Nullable Merger merger) {
    public static Flows of(Call call, String dataset, @Nullable String cypher) {
        FlowSeries read = call.host().flows(dataset, cypher);
        call.remarks().credit(call.host().settings(dataset));
        call.remarks().usersText().add(read.regions().list());
        call.ignoreIf(
                read.isStatic()
                        && call.values().offers(NetworkRules.HOLIDAYS)
                        && dataset.equals(call.orNull(Common.DATASET)),
                "these flows have no dates",
                NetworkRules.HOLIDAYS);
        Merger merger = Merging.merger(call, read.regions()).orElse(null);
        FlowSeries series = merger == null ? read : merger.merge(read);
        call.remarks().usersText().add(series.regions().list());
        return new Flows(series, read.regions(), merger);
    }

    /** Of the call's own data set and query. */
    public static Flows of(Call call) {
        return of(call, call.get(Common.DATASET), call.orNull(NetworkRules.FLOWS));
    }

    public CaseCounts storedCases(Call call) {
        return storedCases(call, call.get(Common.DATASET));
    }

    public CaseCounts storedCases(Call call, String dataset) {
        CaseCounts cases = call.host().storedCases(dataset, stored);
        return merger == null ? cases : merger.merge(cases);
    }

    /** Cases may be given for the stored regions or for the merged ones: whichever they name more of. */
    public Host.Noted<CaseCounts> cases(Function<Regions, Host.Noted<CaseCounts>> read) {
        if (merger == null) {
            return read.apply(stored);
        }
        Host.Noted<CaseCounts> coarse = orNothing(read, series.regions());
        Host.Noted<CaseCounts> fine = named(coarse) == 0 ? read.apply(stored) : orNothing(read, stored);
        return named(coarse) > named(fine) ? coarse : new Host.Noted<>(merger.merge(fine.data()), fine.notes());
    }

    private static Host.Noted<CaseCounts> orNothing(Function<Regions, Host.Noted<CaseCounts>> read, Regions regions) {
        try {
            return read.apply(regions);
        } catch (BadInputException e) {
            return new Host.Noted<>(new CaseCounts(new TreeMap<>()), List.of());
        }
    }

    private static long named(Host.Noted<CaseCounts> cases) {
        return cases.data().byDay().values().stream()
                .flatMapToInt(counts -> IntStream.range(0, counts.length).filter(region -> counts[region] != 0))
                .distinct()
                .count();
    }
}

package org.mobigraph.catalog.structure;

import java.util.List;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.analytics.communities.internal.CommunityTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.networks.Merging;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Communities}. */
public final class CommunitiesEntry implements Analysis {
    private static final Option<String> REFERENCE =
            Option.of("reference", "WEEK", String.class, "A normal week, to set each against as it is and rescaled.");
    private static final Option<Double> RESOLUTION = Option.of(
                    "resolution", "R", Double.class, "A higher one gives smaller communities.")
            .within(Range.POSITIVE)
            .orElse(CommunityOptions.DEFAULTS.resolution());
    private static final Option<Boolean> SAVE = Option.flag(
                    "save", "Store them as IN_COMMUNITY relationships, in place of any of the same weeks.")
            .commandOnly();
    private static final Option<Integer> RESTARTS = Option.of(
                    "restarts", "N", Integer.class, "How often the search starts anew.")
            .within(Range.between(1, 10_000))
            .orElse(CommunityOptions.DEFAULTS.restarts())
            .in(Group.MORE);

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                NetworkRules.ANY_WEEK,
                REFERENCE,
                RESOLUTION,
                SAVE,
                RESTARTS,
                Common.SEED,
                NetworkRules.THRESHOLD,
                NetworkRules.SELF_FLOWS.describedAs(
                        "Whether trips within a region count in the volume. Communities never use them."));
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(CommunityTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "communities italy --reference 2020-W09 --self-flows exclude --out areas",
                "communities italy --week 2020-W09 --table members");
    }

    @Override
    public Result run(Call call) {
        NetworkOptions network = NetworkRules.options(call);
        if (call.get(SAVE)
                && (call.find(Merging.MERGE).isPresent() || !network.whatIfs().isEmpty())) {
            throw new BadInputException(
                    "‹save› stores the communities of the stored regions as observed, so it takes neither ‹merge›"
                            + " nor a what-if.");
        }
        FlowSeries series = NetworkRules.series(call);
        NetworkRules.ignoreSelfFlowsWithout(call, NetworkRules.week(call, REFERENCE, series));
        return Communities.of(
                series,
                CommunityOptions.DEFAULTS
                        .withNetwork(network)
                        .withWeek(NetworkRules.week(call, NetworkRules.ANY_WEEK, series))
                        .withReference(NetworkRules.week(call, REFERENCE, series))
                        .withResolution(call.get(RESOLUTION))
                        .withRestarts(call.get(RESTARTS))
                        .withSeed(call.get(Common.SEED)),
                call.workers());
    }

    @Override
    public void afterwards(Result result, Call call) {
        if (call.get(SAVE)) {
            call.host().saveCommunities(call.get(Common.DATASET), ((Communities) result).memberships());
        }
    }
}

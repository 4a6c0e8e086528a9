package org.mobigraph.graph.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Membership;
import org.mobigraph.model.WeekId;

/** Saved communities: a node for each label, and a relationship for each region and week. They fit one transaction. */
public final class CommunityRecords {
    private CommunityRecords() {}

    /** Replaces those of the same weeks, and gives the other weeks that were saved earlier. */
    public static SortedSet<WeekId> save(Tx tx, String dataset, List<Membership> members) {
        Map<String, Long> regions = byId(tx, Schema.REGION, dataset);
        Set<WeekId> weeks = members.stream().map(Membership::week).collect(Collectors.toSet());
        List<Tx.Link> earlier = links(tx, dataset);
        List<Tx.Link> kept =
                earlier.stream().filter(link -> !weeks.contains(week(link))).toList();
        tx.deleteLinks(earlier.stream()
                .filter(link -> weeks.contains(week(link)))
                .mapToLong(Tx.Link::id)
                .toArray());

        Set<String> labels =
                members.stream().map(Membership::community).collect(Collectors.toCollection(LinkedHashSet::new));
        tx.deleteNodes(byId(tx, Schema.COMMUNITY, dataset).entrySet().stream()
                .filter(node -> !labels.contains(node.getKey()) && isBare(tx, node.getValue()))
                .mapToLong(Map.Entry::getValue)
                .toArray());
        tx.upsert(
                Schema.COMMUNITY,
                dataset,
                labels.stream()
                        .map(label ->
                                new Props().with(Schema.DATASET_KEY, dataset).with(Schema.ID, label))
                        .toList());
        Map<String, Long> communities = byId(tx, Schema.COMMUNITY, dataset);
        tx.createLinks(
                Schema.IN_COMMUNITY,
                members.stream()
                        .map(member -> new Tx.Link(
                                -1,
                                Optional.ofNullable(regions.get(member.region()))
                                        .orElseThrow(() -> new BadInputException("'" + dataset + "' has no region '"
                                                + member.region() + "'. Was it replaced meanwhile?")),
                                requireNonNull(communities.get(member.community())),
                                new Props().with(Schema.WEEK_KEY, member.week().toString())))
                        .toList());
        return kept.stream().map(CommunityRecords::week).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether a community has no members left, and nothing that a user has added. */
    private static boolean isBare(Tx tx, long community) {
        long[] node = {community};
        List<Object> attached = new ArrayList<>();
        tx.forEachLinkAt(node, true, attached::add);
        tx.forEachLinkAt(node, false, attached::add);
        Additions additions = new Additions();
        tx.forEachNodeAmong(node, additions::count);
        return attached.isEmpty() && additions.isEmpty();
    }

    /** The saved memberships. A user's own relationships of that type are none. */
    public static List<Tx.Link> links(Tx tx, String dataset) {
        Set<Long> communities = Set.copyOf(byId(tx, Schema.COMMUNITY, dataset).values());
        List<Tx.Link> links = new ArrayList<>();
        tx.forEachLinkFrom(
                communities.isEmpty() ? new long[0] : tx.nodeIds(Schema.REGION, dataset), Schema.IN_COMMUNITY, link -> {
                    if (communities.contains(link.to()) && link.props().has(Schema.WEEK_KEY)) {
                        links.add(link);
                    }
                });
        return links;
    }

    public static WeekId week(Tx.Link link) {
        return WeekId.parse(link.props().text(Schema.WEEK_KEY));
    }

    private static Map<String, Long> byId(Tx tx, String label, String dataset) {
        return tx.nodes(label, dataset).stream()
                .filter(node -> node.props().has(Schema.ID))
                .collect(Collectors.toMap(node -> node.props().text(Schema.ID), Tx.Node::id));
    }
}

package org.mobigraph.catalog;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mobigraph.catalog.epidemics.CalibrateEntry;
import org.mobigraph.catalog.epidemics.ContactsEntry;
import org.mobigraph.catalog.epidemics.HotspotsEntry;
import org.mobigraph.catalog.epidemics.PercolateEntry;
import org.mobigraph.catalog.epidemics.RestrictEntry;
import org.mobigraph.catalog.epidemics.SimulateEntry;
import org.mobigraph.catalog.epidemics.SirEntry;
import org.mobigraph.catalog.epidemics.SpreadEntry;
import org.mobigraph.catalog.networks.ChangeEntry;
import org.mobigraph.catalog.networks.CompareEntry;
import org.mobigraph.catalog.networks.LockdownEntry;
import org.mobigraph.catalog.networks.PathsEntry;
import org.mobigraph.catalog.networks.WeeksEntry;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.structure.CommunitiesEntry;
import org.mobigraph.catalog.structure.FitFlowsEntry;
import org.mobigraph.catalog.structure.RankEntry;
import org.mobigraph.catalog.travel.FitTripsEntry;
import org.mobigraph.catalog.travel.TravelEntry;
import org.mobigraph.model.internal.text.OptionKeys;

/** The analyses, in the order in which the help lists them. */
public final class Catalog {
    public static final List<Entry> ENTRIES = List.of(
            new Entry(
                    "weeks",
                    "Measure every weekly network: paths, clustering, mixing and relaxation.",
                    WeeksEntry::new),
            new Entry(
                    "compare",
                    "Compare two weeks, and tell a change of structure from one of volume.",
                    CompareEntry::new),
            new Entry("change", "Follow daily mobility against a baseline of the same weekdays.", ChangeEntry::new),
            new Entry("paths", "Find shortest-path trees, a route, and the hubs.", PathsEntry::new),
            new Entry("lockdown", "Run change, weeks, compare and paths together, for one report.", LockdownEntry::new),
            new Entry("communities", "Find the regions that form one area, week by week.", CommunitiesEntry::new),
            new Entry("rank", "Rank the regions by their place in the network.", RankEntry::new),
            new Entry(
                    "fit-flows",
                    "Fit gravity and radiation models, and find the links that defy them.",
                    FitFlowsEntry::new),
            new Entry("sir", "Run an SIR epidemic among commuters.", SirEntry::new),
            new Entry("simulate", "Run your own disease model, with ages, vaccines and measures.", SimulateEntry::new),
            new Entry("spread", "Ask whether flows explain where the stored cases appear.", SpreadEntry::new),
            new Entry(
                    "calibrate",
                    "Fit a disease model to the stored cases, and ask what mobility changed.",
                    CalibrateEntry::new),
            new Entry("restrict", "Find the few trips whose cut delays an epidemic most.", RestrictEntry::new),
            new Entry("contacts", "Count a visit graph's contacts, groups and components.", ContactsEntry::new),
            new Entry("percolate", "Grow outbreaks from single cases, and find the threshold.", PercolateEntry::new),
            new Entry(
                    "fit-trips",
                    "Fit and rank eight laws of trip length, for a file or for stored weeks.",
                    FitTripsEntry::new),
            new Entry("travel", "Set trips against relocations, for an endemic disease.", TravelEntry::new),
            new Entry(
                    "hotspots",
                    "Find the outbreak regions week by week, and how far each new one is from the earlier.",
                    HotspotsEntry::new));

    private Catalog() {}

    /**
     * An analysis under its command's name. Its declaration is loaded only when needed, so that no start pays for all.
     */
    public record Entry(String name, String summary, Supplier<Analysis> declaration) {
        /** Its options, with those that every analysis has. */
        public List<Option<?>> options() {
            return Stream.concat(declaration.get().options().stream(), Stream.of(Common.THREADS))
                    .toList();
        }

        public String procedure() {
            return "mobigraph." + OptionKeys.camelCase(name);
        }
    }
}

package org.mobigraph.graph.internal.records;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.internal.bytes.BinaryReader;
import org.mobigraph.model.internal.bytes.BinaryWriter;
import org.mobigraph.model.internal.text.Words;

/** A data set's settings, as properties of its node and as bytes for the cache. */
public final class SettingRecords {
    private static final String SELF_FLOWS = "selfFlows";
    private static final String THRESHOLD = "threshold";
    private static final String HOLIDAYS = "holidays";
    private static final String SOURCE = "source";

    private SettingRecords() {}

    /** Those that are not set are null, so that an update removes them. */
    public static Props props(DatasetSettings settings) {
        return new Props()
                .with(SELF_FLOWS, settings.selfFlows().map(Words::keyword).orElse(null))
                .with(THRESHOLD, settings.threshold().orElse(null))
                .with(
                        HOLIDAYS,
                        settings.holidays().isEmpty()
                                ? null
                                : settings.holidays().toArray(LocalDate[]::new))
                .with(SOURCE, settings.source().orElse(null));
    }

    /** A value that is no setting counts as none, as a user may have had a property of that name before. */
    public static DatasetSettings read(Props node) {
        Number threshold = node.optional(THRESHOLD, Number.class);
        double trips = threshold == null ? Double.NaN : threshold.doubleValue();
        return DatasetSettings.NONE
                .withSelfFlows(Arrays.stream(SelfFlows.values())
                        .filter(choice -> Words.keyword(choice).equals(node.optional(SELF_FLOWS, String.class)))
                        .findFirst()
                        .orElse(null))
                .withThreshold(trips >= 0 && Double.isFinite(trips) ? trips : null)
                .withHolidays(new HashSet<>(node.anyOf(HOLIDAYS, LocalDate.class)))
                .withSource(node.optional(SOURCE, String.class));
    }

    public static void write(DatasetSettings settings, BinaryWriter out) {
        out.optional(settings.selfFlows().orElse(null), choice -> out.text(choice.name()));
        out.optional(settings.threshold().orElse(null), out::number);
        out.list(settings.holidays(), day -> out.whole(day.toEpochDay()));
        out.optional(settings.source().orElse(null), out::text);
    }

    public static DatasetSettings read(BinaryReader in) {
        return DatasetSettings.NONE
                .withSelfFlows(in.optional(() -> SelfFlows.valueOf(in.text())))
                .withThreshold(in.optional(in::number))
                .withHolidays(new HashSet<>(in.list(() -> LocalDate.ofEpochDay(in.whole()))))
                .withSource(in.optional(in::text));
    }
}

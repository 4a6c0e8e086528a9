package org.mobigraph.cli;

import org.mobigraph.analytics.Contacts;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.model.Workers;
import org.mobigraph.report.Report;
import picocli.CommandLine.Command;

@Command(
        name = "contacts",
        description = "Count a visit graph's contacts, groups and components.",
        footer = "Example:%n  mobigraph contacts city --table groups")
final class ContactsCommand extends DatasetAction<Contacts> {
    @Override
    Contacts analyse(Store store, Workers workers, Console console) {
        return Contacts.of(store.visits(name), workers);
    }

    @Override
    Report report(Contacts result) {
        return Report.of(name, result);
    }
}

package org.mobigraph.catalog.epidemics;

import java.util.List;
import org.mobigraph.analytics.Contacts;
import org.mobigraph.analytics.internal.contacts.ContactsTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.model.Result;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;

/** {@link Contacts}. */
public final class ContactsEntry implements Analysis {

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(ContactsTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of("contacts city --table groups");
    }

    @Override
    public Result run(Call call) {
        return Contacts.of(call.visits(call.get(Common.DATASET)), call.workers());
    }
}

/** Flows between regions, from lists, matrices or antenna logs. Start at {@code FlowImport}. */
@NullMarked
package org.mobigraph.ingest.flows;

import org.jspecify.annotations.NullMarked;

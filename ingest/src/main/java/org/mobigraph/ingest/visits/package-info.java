/** Visits, from MATSim or from tables. Start at {@code VisitImport}. */
@NullMarked
package org.mobigraph.ingest.visits;

import org.jspecify.annotations.NullMarked;

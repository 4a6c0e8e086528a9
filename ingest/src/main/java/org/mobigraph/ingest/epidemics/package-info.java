/** What an epidemic model takes beside the flows: ages, contacts, first cases and plans of restrictions. */
@NullMarked
package org.mobigraph.ingest.epidemics;

import org.jspecify.annotations.NullMarked;

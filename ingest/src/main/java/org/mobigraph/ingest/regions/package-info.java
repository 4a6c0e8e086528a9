/** Names, centres, populations, groups and shapes for the regions of a data set. */
@NullMarked
package org.mobigraph.ingest.regions;

import org.jspecify.annotations.NullMarked;

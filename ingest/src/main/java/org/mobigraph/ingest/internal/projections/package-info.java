/** Coordinate systems, from their names or their well-known text, and the way from them to degrees. */
@NullMarked
package org.mobigraph.ingest.internal.projections;

import org.jspecify.annotations.NullMarked;

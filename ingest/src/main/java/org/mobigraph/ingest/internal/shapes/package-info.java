/** Files of shapes as layers: a table of properties, and a geometry for each of its rows. */
@NullMarked
package org.mobigraph.ingest.internal.shapes;

import org.jspecify.annotations.NullMarked;

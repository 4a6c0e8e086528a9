/** Outlines as JTS geometries, on either side of the date line. */
@NullMarked
package org.mobigraph.model.internal.geometry;

import org.jspecify.annotations.NullMarked;

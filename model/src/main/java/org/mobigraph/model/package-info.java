/** Immutable regions, flows, networks and result tables. */
@NullMarked
package org.mobigraph.model;

import org.jspecify.annotations.NullMarked;

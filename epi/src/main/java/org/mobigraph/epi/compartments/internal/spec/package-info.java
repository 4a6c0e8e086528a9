/** A model file, checked and typed. */
@NullMarked
package org.mobigraph.epi.compartments.internal.spec;

import org.jspecify.annotations.NullMarked;

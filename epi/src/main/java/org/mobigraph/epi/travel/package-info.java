/** Trips and relocations with an endemic disease (Skufca and ben-Avraham). Time is in years. */
@NullMarked
package org.mobigraph.epi.travel;

import org.jspecify.annotations.NullMarked;

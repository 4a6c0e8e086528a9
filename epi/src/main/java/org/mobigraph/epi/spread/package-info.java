/** Whether mobility explains where cases appear. */
@NullMarked
package org.mobigraph.epi.spread;

import org.jspecify.annotations.NullMarked;

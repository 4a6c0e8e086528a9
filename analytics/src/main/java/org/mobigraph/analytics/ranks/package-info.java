/** Which regions matter in a network, and whose role changed. */
@NullMarked
package org.mobigraph.analytics.ranks;

import org.jspecify.annotations.NullMarked;

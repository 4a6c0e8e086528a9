/** Gravity and radiation models of flows: fitted to a week, or run for regions that have none. */
@NullMarked
package org.mobigraph.analytics.flows;

import org.jspecify.annotations.NullMarked;

/** Reported cases by week. */
@NullMarked
package org.mobigraph.analytics.internal.cases;

import org.jspecify.annotations.NullMarked;

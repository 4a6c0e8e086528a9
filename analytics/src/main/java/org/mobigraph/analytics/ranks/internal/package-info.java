/** The scores and ranks of each week, and their tables and words. */
@NullMarked
package org.mobigraph.analytics.ranks.internal;

import org.jspecify.annotations.NullMarked;

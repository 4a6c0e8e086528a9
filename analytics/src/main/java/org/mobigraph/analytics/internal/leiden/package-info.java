/** The Leiden algorithm for directed modularity, and the comparison of partitions. */
@NullMarked
package org.mobigraph.analytics.internal.leiden;

import org.jspecify.annotations.NullMarked;

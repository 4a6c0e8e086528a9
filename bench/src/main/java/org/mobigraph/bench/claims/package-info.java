/** Counts how often each verdict is false, and how often each interval holds the truth. */
@NullMarked
package org.mobigraph.bench.claims;

import org.jspecify.annotations.NullMarked;

/** Synthetic data of which the truth is known. Nothing here uses the code that is to find that truth. */
@NullMarked
package org.mobigraph.bench.worlds;

import org.jspecify.annotations.NullMarked;

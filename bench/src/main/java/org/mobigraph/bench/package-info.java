/** Benchmarks beside their peers. Not shipped. */
@NullMarked
package org.mobigraph.bench;

import org.jspecify.annotations.NullMarked;

/** Targets for the fuzzer Jazzer. Each feeds bytes to a parser, which may fail only by refusing them. */
@NullMarked
package org.mobigraph.bench.fuzz;

import org.jspecify.annotations.NullMarked;

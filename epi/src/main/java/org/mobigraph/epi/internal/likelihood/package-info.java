/** Maximum likelihood for counts whose means are a function of a few parameters. */
@NullMarked
package org.mobigraph.epi.internal.likelihood;

import org.jspecify.annotations.NullMarked;

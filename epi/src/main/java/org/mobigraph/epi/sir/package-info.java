/** The commuter SIR model of Schlosser et al. 2020, appendix D. Start at {@link org.mobigraph.epi.sir.Sir}. */
@NullMarked
package org.mobigraph.epi.sir;

import org.jspecify.annotations.NullMarked;

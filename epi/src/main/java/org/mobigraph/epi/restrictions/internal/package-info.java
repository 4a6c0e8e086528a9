/** Plans, their scores, and the search for the best. */
@NullMarked
package org.mobigraph.epi.restrictions.internal;

import org.jspecify.annotations.NullMarked;

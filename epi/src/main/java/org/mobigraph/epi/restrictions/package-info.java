/** Which trips to cut, so that an epidemic arrives later. */
@NullMarked
package org.mobigraph.epi.restrictions;

import org.jspecify.annotations.NullMarked;

/** Which regions form one area, week by week. */
@NullMarked
package org.mobigraph.analytics.communities;

import org.jspecify.annotations.NullMarked;

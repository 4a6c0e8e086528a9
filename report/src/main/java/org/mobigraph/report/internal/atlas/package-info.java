/** The ground beneath a page's maps: a projection, the regions on it, and the countries around them. */
@NullMarked
package org.mobigraph.report.internal.atlas;

import org.jspecify.annotations.NullMarked;

/** Shared among mobigraph's own modules. Not API: anything here may change in any release. */
@NullMarked
package org.mobigraph.model.internal;

import org.jspecify.annotations.NullMarked;

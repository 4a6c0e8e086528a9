/** The sections on communities, ranks and flow models. */
@NullMarked
package org.mobigraph.report.internal.structure;

import org.jspecify.annotations.NullMarked;

/** The entries that ask how a flow network is built: its communities, ranks and flow models. */
@NullMarked
package org.mobigraph.catalog.structure;

import org.jspecify.annotations.NullMarked;

/** Ensembles on Apache Spark. */
@NullMarked
package org.mobigraph.spark;

import org.jspecify.annotations.NullMarked;

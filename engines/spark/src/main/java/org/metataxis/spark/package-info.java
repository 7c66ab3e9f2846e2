/** Runs parsing, rule counting and translation on Apache Spark, with the code of the local path. */
@Internal
package org.metataxis.spark;

import org.metataxis.base.Internal;

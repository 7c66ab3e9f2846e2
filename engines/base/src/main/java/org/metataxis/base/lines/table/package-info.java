/** Divides the lines of TSV, CSV and their kin into cells. */
@Internal
package org.metataxis.base.lines.table;

import org.metataxis.base.Internal;

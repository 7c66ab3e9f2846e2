/** Divides the lines of TSV, CSV and their kin into cells. */
@Internal
package org.metataxis.core.table;

import org.metataxis.core.api.Internal;

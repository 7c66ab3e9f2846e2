/**
 * Writes the CASes of the first release, whose reader cut files into other units than ours does.
 */
@Internal
package org.metataxis.formats.migration;

import org.metataxis.base.Internal;

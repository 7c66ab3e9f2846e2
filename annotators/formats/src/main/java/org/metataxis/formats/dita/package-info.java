/** DITA. */
@Internal
package org.metataxis.formats.dita;

import org.metataxis.base.Internal;

/** Finds the sentences that translate each other in documents and their translations. */
@Internal
package org.metataxis.files.pairing;

import org.metataxis.base.Internal;

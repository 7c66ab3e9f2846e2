/** Sentences and parallel text as ints, the form that training and search work on. */
@Internal
package org.metataxis.core.corpus;

import org.metataxis.core.api.Internal;

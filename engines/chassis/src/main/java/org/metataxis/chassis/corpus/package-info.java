/** Sentences and parallel text as ints, the form that training and search work on. */
@Internal
package org.metataxis.chassis.corpus;

import org.metataxis.base.Internal;

/** What a model records about how its text was read, so that translation reads the same way. */
@Internal
package org.metataxis.language.reading;

import org.metataxis.base.Internal;

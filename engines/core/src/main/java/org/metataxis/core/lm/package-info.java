/**
 * N-gram language models. {@link org.metataxis.core.lm.KneserNey} estimates a table and {@link
 * org.metataxis.core.lm.Arpa} exchanges it with other tools; {@link
 * org.metataxis.core.lm.NgramModel} is its compiled form, which answers queries.
 */
@Internal
package org.metataxis.core.lm;

import org.metataxis.core.api.Internal;

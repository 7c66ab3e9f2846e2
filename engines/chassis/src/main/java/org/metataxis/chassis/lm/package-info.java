/**
 * N-gram language models. {@link org.metataxis.chassis.lm.KneserNey} estimates a table and {@link
 * org.metataxis.chassis.lm.Arpa} exchanges it with other tools; {@link
 * org.metataxis.chassis.lm.NgramModel} is its compiled form, which answers queries.
 */
@Internal
package org.metataxis.chassis.lm;

import org.metataxis.base.Internal;

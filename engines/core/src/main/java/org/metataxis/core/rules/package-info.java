/** Translation rules: how a model spells them, and how they are stored and looked up. */
@Internal
package org.metataxis.core.rules;

import org.metataxis.core.api.Internal;

/** Translation rules: how a model spells them, and how they are stored and looked up. */
@Internal
package org.metataxis.chassis.rules;

import org.metataxis.base.Internal;

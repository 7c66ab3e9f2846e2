/** Typed options: how one is declared, and how its text is checked and parsed. */
@Internal
package org.metataxis.chassis.model.option;

import org.metataxis.base.Internal;

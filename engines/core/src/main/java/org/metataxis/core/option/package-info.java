/** Typed options: how one is declared, and how its text is checked and parsed. */
@Internal
package org.metataxis.core.option;

import org.metataxis.core.api.Internal;

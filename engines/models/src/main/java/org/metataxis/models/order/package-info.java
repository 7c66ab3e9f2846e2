/** A classifier of whether two source words change their order. */
@Internal
package org.metataxis.models.order;

import org.metataxis.base.Internal;

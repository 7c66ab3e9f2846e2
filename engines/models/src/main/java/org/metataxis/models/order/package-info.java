/** A classifier of whether two source words change their order. */
@NullMarked
package org.metataxis.models.order;

import org.jspecify.annotations.NullMarked;

/**
 * Writes the words of a translation as text: their case and spacing, learned from the training
 * text, and the layout of the source.
 */
@Internal
package org.metataxis.core.writing;

import org.metataxis.core.api.Internal;

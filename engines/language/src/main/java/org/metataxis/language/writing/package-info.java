/**
 * Writes the words of a translation as text: their case and spacing, learned from the training
 * text, and the layout of the source.
 */
@Internal
package org.metataxis.language.writing;

import org.metataxis.base.Internal;

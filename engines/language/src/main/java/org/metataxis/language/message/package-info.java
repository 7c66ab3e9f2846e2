/**
 * An application's message as a small document of text, arguments, tags and branches: one reader,
 * one writer, and the translation between them.
 */
@Internal
package org.metataxis.language.message;

import org.metataxis.base.Internal;

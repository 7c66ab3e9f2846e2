/**
 * Writes a model's rules, language models and settings as text, in the formats of Moses where it
 * has one.
 */
@Internal
package org.metataxis.core.export;

import org.metataxis.base.Internal;

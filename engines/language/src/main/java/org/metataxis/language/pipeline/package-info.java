/**
 * The stages that take one sentence from its text to its translations. Training sees its text
 * through the same ones.
 */
@Internal
package org.metataxis.language.pipeline;

import org.metataxis.base.Internal;

/**
 * Turns bytes into lines or XML, whatever their compression and encoding, and tells what they hold.
 */
@Internal
package org.metataxis.core.input;

import org.metataxis.core.api.Internal;

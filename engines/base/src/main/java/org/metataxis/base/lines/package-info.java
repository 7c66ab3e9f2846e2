/**
 * Turns bytes into lines or XML, whatever their compression and encoding, and tells what they hold.
 */
@Internal
package org.metataxis.base.lines;

import org.metataxis.base.Internal;

/** Finds parsers at run time, and fetches their libraries and models when they are first needed. */
@Internal
package org.metataxis.cli.parsers;

import org.metataxis.base.Internal;

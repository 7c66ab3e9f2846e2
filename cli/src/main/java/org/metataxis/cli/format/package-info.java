/** The output formats of {@code translate}: one class each, listed in {@code Format}. */
@Internal
package org.metataxis.cli.format;

import org.metataxis.core.api.Internal;

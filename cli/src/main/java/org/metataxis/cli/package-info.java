/** The command line. Each command wires library calls or a pipeline; none is a supported API. */
@Internal
package org.metataxis.cli;

import org.metataxis.base.Internal;

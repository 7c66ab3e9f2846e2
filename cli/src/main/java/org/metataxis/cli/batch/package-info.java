/** Runs documents through the decoder on all threads, to one stream or to a mirrored folder. */
@Internal
package org.metataxis.cli.batch;

import org.metataxis.core.api.Internal;

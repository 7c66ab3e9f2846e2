/**
 * Runs documents through the pipeline on all threads, to one stream or to a mirrored folder that a
 * rerun completes.
 */
@Internal
package org.metataxis.core.batch;

import org.metataxis.core.api.Internal;

/**
 * Runs documents through the pipeline on all threads, to one stream or to a mirrored folder that a
 * rerun completes.
 */
@Internal
package org.metataxis.files.batch;

import org.metataxis.base.Internal;

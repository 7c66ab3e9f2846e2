/** Mirrors input folders to an output folder, and remembers what is done so that a run resumes. */
@Internal
package org.metataxis.cli.folder;

import org.metataxis.core.api.Internal;

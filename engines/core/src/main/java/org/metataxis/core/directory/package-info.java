/**
 * The model directory on disk: where it is, its manifest and checksums, and how it is replaced in
 * one step.
 */
@Internal
package org.metataxis.core.directory;

import org.metataxis.base.Internal;

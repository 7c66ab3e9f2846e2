/** SRT and WebVTT. */
@Internal
package org.metataxis.formats.subtitles;

import org.metataxis.base.Internal;

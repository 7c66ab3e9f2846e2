/** Markdown and MDX: CommonMark, GitHub's extensions, and what site generators add. */
@Internal
package org.metataxis.formats.markdown;

import org.metataxis.base.Internal;

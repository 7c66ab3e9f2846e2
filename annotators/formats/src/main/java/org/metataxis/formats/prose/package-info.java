/** What the formats of running text share: elements, templates, front matter and references. */
@Internal
package org.metataxis.formats.prose;

import org.metataxis.base.Internal;

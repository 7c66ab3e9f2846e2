/** HTML, as a page and within Markdown. */
@Internal
package org.metataxis.formats.html;

import org.metataxis.base.Internal;

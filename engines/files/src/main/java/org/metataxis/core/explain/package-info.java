/** Shows people why a document was translated as it was, as one self-contained HTML page. */
package org.metataxis.core.explain;

/** The files in which applications keep their messages, to translate and to train on. */
@Internal
package org.metataxis.files.catalog;

import org.metataxis.base.Internal;

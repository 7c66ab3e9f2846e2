/** The formats that the Okapi Framework reads and writes. */
@Internal
package org.metataxis.formats.okapi;

import org.metataxis.base.Internal;

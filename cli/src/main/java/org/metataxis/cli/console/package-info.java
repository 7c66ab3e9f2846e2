/** How commands talk to the user: standard streams, progress, and the wording of failures. */
@Internal
package org.metataxis.cli.console;

import org.metataxis.base.Internal;

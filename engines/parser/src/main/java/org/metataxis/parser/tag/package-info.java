/** What is known of each word before parsing: its spelling, its class and its likely tags. */
@Internal
package org.metataxis.parser.tag;

import org.metataxis.base.Internal;

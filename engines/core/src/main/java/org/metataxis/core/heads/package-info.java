/** Turns constituency trees into dependency trees by head rules. */
package org.metataxis.core.heads;

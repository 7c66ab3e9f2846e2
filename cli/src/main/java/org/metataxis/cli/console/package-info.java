/** How commands talk to the user: standard streams, progress, and the wording of failures. */
package org.metataxis.cli.console;

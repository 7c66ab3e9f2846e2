/** The command line. Each command wires library calls or a pipeline; none is a supported API. */
package org.metataxis.cli;

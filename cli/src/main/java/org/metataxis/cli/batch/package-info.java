/** Runs documents through the decoder on all threads, to one stream or to a mirrored folder. */
package org.metataxis.cli.batch;

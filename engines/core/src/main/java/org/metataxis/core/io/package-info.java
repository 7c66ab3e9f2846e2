/** Streaming readers and formatters for sentences, trees and alignments in files. */
package org.metataxis.core.io;

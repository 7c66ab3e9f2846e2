/** Streams sentences, their trees and their word links from files, and formats them again. */
package org.metataxis.core.io;

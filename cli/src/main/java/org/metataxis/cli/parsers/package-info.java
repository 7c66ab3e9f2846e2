/** Finds parsers at run time, and fetches their libraries and models when they are first needed. */
package org.metataxis.cli.parsers;

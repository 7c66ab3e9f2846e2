/** The output formats of {@code translate}: one class each, listed in {@code Format}. */
package org.metataxis.cli.format;

/** The formats that translations are written in: one class each, listed in {@code OutputFormat}. */
package org.metataxis.core.output;

/** The tokenizer that programs may use. */
package org.metataxis.core.surface;

/** Between tokens and text as people write it: tokenizing, detokenizing and restoring case. */
package org.metataxis.core.surface;

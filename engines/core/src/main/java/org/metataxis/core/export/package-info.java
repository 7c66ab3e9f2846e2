/** Spells a model's rules and settings as text, in the formats of Moses where it has one. */
package org.metataxis.core.export;

/** Finds the stretches of a text whose translation is prescribed, and lays them over its tokens. */
package org.metataxis.core.terms;

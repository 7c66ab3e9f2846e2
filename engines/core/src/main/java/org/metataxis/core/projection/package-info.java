/** Carries spans from a sentence into its translation. */
package org.metataxis.core.projection;

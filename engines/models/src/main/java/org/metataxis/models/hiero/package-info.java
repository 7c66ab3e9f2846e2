/** The hierarchical phrase-based baseline of Chiang 2007: phrases with up to two gaps. */
package org.metataxis.models.hiero;

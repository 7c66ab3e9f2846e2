/** Chooses among the translations of several models by minimum Bayes risk. */
package org.metataxis.core.consensus;

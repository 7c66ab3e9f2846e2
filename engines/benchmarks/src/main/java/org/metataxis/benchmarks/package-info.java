/** Measures the models on real data, and writes the figures into the manual. */
package org.metataxis.benchmarks;

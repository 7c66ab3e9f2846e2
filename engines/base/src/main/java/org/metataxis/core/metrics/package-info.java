/**
 * Scores translations against references, as sacreBLEU 2 does (Post 2018), and tests whether two
 * systems differ significantly.
 */
package org.metataxis.core.metrics;

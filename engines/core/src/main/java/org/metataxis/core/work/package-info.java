/** Long-running work: spreading it over threads and reporting its progress. */
package org.metataxis.core.work;

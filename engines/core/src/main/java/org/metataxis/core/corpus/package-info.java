/** Sentences and parallel text as ints, the form that training and search work on. */
package org.metataxis.core.corpus;

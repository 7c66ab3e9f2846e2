/** What a parser of raw text offers, so that one can be found at run time. */
package org.metataxis.core.parse;

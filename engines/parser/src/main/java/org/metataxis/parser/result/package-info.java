/** What the parser makes of a text, which is also what a treebank holds. */
package org.metataxis.parser.result;

/** Analysis of raw text by Stanford CoreNLP. Like CoreNLP, this package is under the GPL. */
package org.metataxis.corenlp;

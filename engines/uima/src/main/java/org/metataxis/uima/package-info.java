/** The UIMA components: a translator, its trainer, and the model as a shared resource. */
package org.metataxis.uima;

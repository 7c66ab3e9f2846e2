/**
 * The model of Meng, Xie, Song, Lü and Liu 2013. It extends {@code dep2str} with the constituents
 * that a dependency tree cannot express, so that bilingual phrases can fill them.
 */
@Internal
package org.metataxis.models.consdep2str;

import org.metataxis.base.Internal;

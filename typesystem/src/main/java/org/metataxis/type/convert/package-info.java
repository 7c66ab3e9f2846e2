/** Conversions between the layers of a CAS and the plain values that the engine works on. */
package org.metataxis.type.convert;

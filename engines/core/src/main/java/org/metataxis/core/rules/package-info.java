/** Translation rules: how a model spells them, and how they are stored and looked up. */
package org.metataxis.core.rules;

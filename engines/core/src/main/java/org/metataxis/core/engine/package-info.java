/**
 * The way in for programs: {@link org.metataxis.core.engine.Trainer} makes a model directory,
 * {@link org.metataxis.core.engine.Tuner} sets its weights, and {@link
 * org.metataxis.core.engine.Model} loads it and hands out decoders.
 */
package org.metataxis.core.engine;

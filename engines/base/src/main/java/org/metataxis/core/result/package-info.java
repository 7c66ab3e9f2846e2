/** What translation returns: target sentences and the derivations behind them. */
package org.metataxis.core.result;

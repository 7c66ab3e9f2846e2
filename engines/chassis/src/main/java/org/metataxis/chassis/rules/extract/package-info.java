/**
 * From aligned sentences to rule tables. Extracted rules are partitioned on disk by target side and
 * counted, then partitioned by source side and scored, so memory holds one partition per thread.
 */
@Internal
package org.metataxis.chassis.rules.extract;

import org.metataxis.base.Internal;

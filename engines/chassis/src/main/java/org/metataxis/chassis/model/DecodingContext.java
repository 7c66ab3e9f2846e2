package org.metataxis.chassis.model;

import java.util.List;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.search.Weights;

/**
 * What the chassis gives one thread's forest builder.
 *
 * @param weights the feature weights
 * @param tables the rule tables, in the model's order
 * @param quick whether to do without costly rules
 */
public record DecodingContext(Weights weights, List<RuleLookup> tables, boolean quick) {}

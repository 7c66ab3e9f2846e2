package org.metataxis.models.depbtg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.models.maxent.MaxEnt;
import org.metataxis.models.structure.Head;
import org.metataxis.models.structure.MergeModel;
import org.metataxis.models.structure.Operation;
import org.metataxis.models.structure.Structure;

/** The operation model during search, for one thread. */
final class OperationModel implements MergeModel {
  /** The outcomes: coordinate concatenation, left adjoining and right adjoining. */
  static final List<Operation> OPERATIONS =
      List.of(Operation.LEFT_CONCATENATE, Operation.LEFT_ADJOIN, Operation.RIGHT_ADJOIN);

  private static final int CACHED = 1 << 15;

  private final MaxEnt classifier;
  private final OperationFeatures features;
  private final Map<FeatureNodes, double[]> known = new HashMap<>();

  OperationModel(MaxEnt classifier, OperationFeatures features) {
    this.classifier = classifier;
    this.features = features;
  }

  /** Section 5.3: a structure with a gap on the inner side can only have it filled. */
  @Override
  public double logProbability(Structure<Head> left, Structure<Head> right, Operation operation) {
    Head rightGap = operation == Operation.RIGHT_ADJOIN ? left.rightGap() : null;
    Head leftGap = operation == Operation.LEFT_ADJOIN ? right.leftGap() : null;
    if (rightGap == null
        && leftGap == null
        && (left.rightGap() != null || right.leftGap() != null)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (known.size() == CACHED) {
      known.clear();
    }
    FeatureNodes nodes =
        FeatureNodes.of(
            rightGap == null ? left.last() : rightGap, leftGap == null ? right.first() : leftGap);
    return known
        .computeIfAbsent(nodes, key -> classifier.logProbabilities(features.of(key)))[
        OPERATIONS.indexOf(operation)];
  }
}

package org.metataxis.core.result;

public record Doubt() {
  public static final String DELETION_FEATURE = "deletion";
}

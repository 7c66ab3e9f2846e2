package org.metataxis.spark;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * A value that each executor makes once, and that its tasks share. Spark keeps one copy of a
 * broadcast.
 */
final class PerExecutor<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<Holder<T>> holder;

  private static final class Holder<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Function0<T> maker;
    private transient @Nullable T value;

    Holder(Function0<T> maker) {
      this.maker = maker;
    }

    synchronized T get() throws Exception {
      if (value == null) {
        value = maker.call();
      }
      return value;
    }
  }

  PerExecutor(JavaSparkContext spark, Function0<T> maker) {
    holder = spark.broadcast(new Holder<>(maker));
  }

  T get() throws Exception {
    return holder.value().get();
  }
}

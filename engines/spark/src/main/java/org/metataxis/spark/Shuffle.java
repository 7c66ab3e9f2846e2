package org.metataxis.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.metataxis.base.storage.Bytes;
import org.metataxis.chassis.rules.extract.Partitioner;
import scala.Tuple2;

/**
 * Carries the records of the local path's partitions through Spark's shuffle. A key names a
 * partition of one table, and each task gets a run of keys, so that blocks come out in order.
 */
record Shuffle(int tables, int partitions, int tasks) implements Serializable {
  int key(int table, int partition) {
    return partition * tables + table;
  }

  int table(int key) {
    return key % tables;
  }

  /** Runs a step on each input, and yields its records as the buffers fill. */
  <T> Iterator<Tuple2<Integer, byte[]>> emit(
      Iterator<T> inputs, BiConsumer<T, List<Partitioner>> step) {
    Queue<Tuple2<Integer, byte[]>> full = new ArrayDeque<>();
    List<Partitioner> buffers =
        IntStream.range(0, tables)
            .mapToObj(
                table ->
                    new Partitioner(
                        partitions,
                        (partition, records) ->
                            full.add(new Tuple2<>(key(table, partition), records.toArray()))))
            .toList();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        while (full.isEmpty() && inputs.hasNext()) {
          step.accept(inputs.next(), buffers);
        }
        if (full.isEmpty()) {
          buffers.forEach(Partitioner::flush);
        }
        return !full.isEmpty();
      }

      @Override
      public Tuple2<Integer, byte[]> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return full.remove();
      }
    };
  }

  /** Joins the records of each key. Their order is not fixed, and no step depends on it. */
  JavaPairRDD<Integer, byte[]> gather(JavaPairRDD<Integer, byte[]> records) {
    return records
        .groupByKey(new Runs(tables * partitions, tasks))
        .mapValues(
            parts -> {
              Bytes all = new Bytes();
              parts.forEach(part -> all.putBytes(part, 0, part.length));
              return all.toArray();
            });
  }

  private static final class Runs extends org.apache.spark.Partitioner {
    private static final long serialVersionUID = 1L;

    private final int keys;
    private final int tasks;

    Runs(int keys, int tasks) {
      this.keys = keys;
      this.tasks = tasks;
    }

    @Override
    public int numPartitions() {
      return tasks;
    }

    @Override
    public int getPartition(Object key) {
      return (int) ((long) (Integer) key * tasks / keys);
    }
  }
}

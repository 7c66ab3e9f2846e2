package org.metataxis.spark;

import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;

/** Spark, and a temporary folder that the driver and all executors can reach. */
final class Cluster implements AutoCloseable {
  private final JavaSparkContext spark;
  private final String folder;
  private final SharedFiles files;
  private int chunks;
  private int taken;

  /** Makes a folder of its own inside {@code work}. */
  Cluster(JavaSparkContext spark, String work) {
    this.spark = spark;
    this.files = new SharedFiles(new SerializableConfiguration(spark.hadoopConfiguration()));
    this.folder = files.qualified(work) + "/.metataxis-" + UUID.randomUUID();
  }

  JavaSparkContext spark() {
    return spark;
  }

  SharedFiles files() {
    return files;
  }

  String folder() {
    return folder;
  }

  /** Stores the input of one task, so that the driver need not keep it. */
  void addChunk(byte[] bytes) {
    files.write(folder + "/" + chunks++, folder, out -> out.write(bytes));
  }

  /** Returns the chunks added since the last call, in order, one to a partition. */
  JavaRDD<byte[]> chunks() {
    SharedFiles shared = files;
    List<String> names =
        IntStream.range(taken, chunks).mapToObj(chunk -> folder + "/" + chunk).toList();
    taken = chunks;
    return spark
        .parallelize(names, Math.max(1, names.size()))
        .map(
            name -> {
              try (InputStream in = shared.open(name)) {
                return in.readAllBytes();
              }
            });
  }

  /**
   * Computes all partitions at once, and then brings them to the driver one at a time, in order.
   */
  static <T> void fetch(JavaRDD<T> results, Consumer<T> action) {
    results.persist(StorageLevel.DISK_ONLY()).foreach(result -> {});
    results.toLocalIterator().forEachRemaining(action);
    results.unpersist(false);
  }

  @Override
  public void close() {
    files.delete(folder);
  }
}

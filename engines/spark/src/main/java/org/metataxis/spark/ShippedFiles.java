package org.metataxis.spark;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.corpus.format.FolderListing;

/**
 * Files of the driver that each executor fetches once, to its own disk, where they can be mapped.
 */
record ShippedFiles(String name) implements Serializable {
  /** Sends files, each under its own name. */
  static ShippedFiles of(JavaSparkContext spark, List<Path> files) {
    return of(spark, files, Path::getFileName);
  }

  /** Sends a file or a whole folder, which has the given name on the executors. */
  static ShippedFiles whole(JavaSparkContext spark, Path location, String name) {
    if (!Files.exists(location)) {
      throw new BadInputException(location, "no such file");
    }
    List<Path> files = Files.isDirectory(location) ? FolderListing.of(location) : List.of(location);
    if (files.isEmpty()) {
      throw new BadInputException(location, "holds no files");
    }
    return of(spark, files, file -> Path.of(name).resolve(location.relativize(file)));
  }

  private static ShippedFiles of(
      JavaSparkContext spark, List<Path> files, UnaryOperator<Path> names) {
    String name = "metataxis-" + UUID.randomUUID() + ".zip";
    try {
      // Spark serves the archive from here for as long as executors may join.
      Path archive = Files.createTempDirectory("metataxis").resolve(name);
      Objects.requireNonNull(archive.getParent()).toFile().deleteOnExit();
      archive.toFile().deleteOnExit();
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Path file : files) {
          zip.putNextEntry(
              new ZipEntry(names.apply(file).toString().replace(File.separatorChar, '/')));
          Files.copy(file, zip);
        }
      }
      spark.sc().addArchive(archive.toUri().toString());
      return new ShippedFiles(name);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot pack " + files.get(0) + " for the executors: " + e.getMessage(), e);
    }
  }

  /** Ships the parser in a directory, after checking its files. */
  static ShippedFiles ofParser(JavaSparkContext spark, Path directory) {
    ParserManifest.read(directory).verifiedWeights(directory);
    return of(spark, ParserManifest.FILES.stream().map(directory::resolve).toList());
  }

  /** Returns the folder that holds the files on this executor. */
  Path folder() {
    return Path.of(SparkFiles.get(name)).toAbsolutePath();
  }
}

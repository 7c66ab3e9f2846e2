package org.metataxis.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.metataxis.core.text.BadInputException;

/** Files in any of Hadoop's file systems: a shared mount, HDFS, an object store. */
record SharedFiles(SerializableConfiguration configuration) implements Serializable {
  /** Produces a file's bytes. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private FileSystem system(String name) throws IOException {
    FileSystem system = new Path(name).getFileSystem(configuration.value());
    // The usual local one would leave a checksum file beside every output.
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  /** Returns a name that means the same on every machine. */
  String qualified(String name) {
    try {
      return system(name).makeQualified(new Path(name)).toString();
    } catch (IOException e) {
      throw new BadInputException(name, "cannot be reached (" + e.getMessage() + ")");
    }
  }

  /**
   * Returns the files below a folder, by their names within it, except hidden ones and Hadoop's
   * marks.
   */
  List<String> list(String folder) {
    try {
      if (!system(folder).getFileStatus(new Path(folder)).isDirectory()) {
        throw new BadInputException(folder, "is a file; name the folder of the documents");
      }
      List<String> names = new ArrayList<>();
      for (FileStatus entry :
          system(folder)
              .listStatus(new Path(folder), path -> !path.getName().matches("\\..*|_SUCCESS"))) {
        String name = entry.getPath().getName();
        if (entry.isDirectory()) {
          list(folder + "/" + name).forEach(inner -> names.add(name + "/" + inner));
        } else {
          names.add(name);
        }
      }
      names.sort(null);
      return names;
    } catch (IOException e) {
      throw new BadInputException(folder, "cannot be listed (" + e.getMessage() + ")");
    }
  }

  InputStream open(String name) throws IOException {
    return system(name).open(new Path(name));
  }

  /**
   * Writes a file in a staging folder and renames it, so that a lost executor leaves no half of it.
   * The name must have been free when the run began.
   */
  void write(String name, String staging, Content content) {
    Path staged = new Path(staging, UUID.randomUUID().toString());
    Path file = new Path(name);
    try {
      FileSystem system = system(name);
      try (OutputStream out = system.create(staged)) {
        content.writeTo(out);
      }
      system.mkdirs(file.getParent());
      // If the name is taken, another attempt wrote the same bytes.
      if (!renamed(system, staged, file)
          && !(system.exists(file) && system.delete(staged, false))) {
        throw new IOException("it cannot be renamed into place");
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + name + ": " + e.getMessage(), e);
    }
  }

  /** Where the name is taken, HDFS answers false, and S3A throws. */
  private static boolean renamed(FileSystem system, Path staged, Path file) throws IOException {
    try {
      return system.rename(staged, file);
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  void delete(String folder) {
    delete(folder, true);
  }

  void deleteFile(String name) {
    delete(name, false);
  }

  private void delete(String name, boolean recursively) {
    try {
      system(name).delete(new Path(name), recursively);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot remove " + name, e);
    }
  }
}

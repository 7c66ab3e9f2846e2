package org.metataxis.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedFilesTest {
  /** Refuses to rename onto a file, as S3A does. */
  public static final class ObjectStore extends RawLocalFileSystem {
    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      if (exists(to)) {
        throw new FileAlreadyExistsException(to.toString());
      }
      return super.rename(from, to);
    }
  }

  @Test
  void aRepeatedTaskSucceedsWhereRenamingOntoAFileThrows(@TempDir Path folder) {
    Configuration settings = new Configuration();
    settings.setClass("fs.file.impl", ObjectStore.class, FileSystem.class);
    settings.setBoolean("fs.file.impl.disable.cache", true);
    SharedFiles files = new SharedFiles(new SerializableConfiguration(settings));

    for (int attempt = 0; attempt < 2; attempt++) {
      files.write(
          folder.resolve("a").toString(),
          folder.resolve("staging").toString(),
          out -> out.write('x'));
    }

    assertThat(folder.resolve("a")).hasContent("x");
    assertThat(folder.resolve("staging")).isEmptyDirectory();
  }
}

package org.metataxis.core.directory;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.text.BadInputException;

/**
 * A model as a jar. Its files are checked, and stored without compression: they hardly shrink, and
 * must be unpacked to be mapped. The same model gives the same bytes.
 */
public final class ModelJar {
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final Pattern FOLDER =
      Pattern.compile("\\w[\\w.+-]*(/\\w[\\w.+-]*)*", Pattern.UNICODE_CHARACTER_CLASS);

  private ModelJar() {}

  /** Writes a jar that has the model in a folder, and returns the location that loads it. */
  public static String write(Path model, String folder, Path jar) {
    if (!FOLDER.matcher(folder).matches()) {
      throw new BadInputException(
          "'" + folder + "' cannot be a folder in a jar; name one such as models/en-de");
    }
    InputFiles.of(model).requireOther(jar);
    ManifestContent manifest = ManifestJson.read(model);
    ModelFiles.verify(model, manifest);
    Set<String> names = new TreeSet<>(manifest.files().keySet());
    names.add(ModelFiles.MANIFEST);
    try (StagedOutput staged = StagedOutput.beside(jar)) {
      try (ZipOutputStream out =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(staged.path())))) {
        out.putNextEntry(entry(JarFile.MANIFEST_NAME));
        out.write("Manifest-Version: 1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
        for (String name : names) {
          out.putNextEntry(stored(folder + "/" + name, model.resolve(name)));
          Files.copy(model.resolve(name), out);
        }
      }
      staged.commit();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + jar + ": " + e.getMessage(), e);
    }
    return ModelLocation.CLASSPATH + folder;
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_TIME);
    return entry;
  }

  private static ZipEntry stored(String name, Path file) throws IOException {
    ZipEntry entry = entry(name);
    entry.setMethod(ZipEntry.STORED);
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      entry.setSize(in.transferTo(OutputStream.nullOutputStream()));
      entry.setCrc(in.getChecksum().getValue());
    }
    return entry;
  }
}

package org.metataxis.type.xmi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.text.BadInputException;
import org.xml.sax.SAXException;

/** The description of types that lies beside XMI files, under the name that DKPro gives it. */
final class TypeSystemFile {
  private static final String NAME = "TypeSystem.xml";

  private static final int FOLDERS_UP = 4;

  private TypeSystemFile() {}

  /**
   * Writes our types merged with those that come with the inputs, unless the file is there already:
   * it may be the user's.
   */
  static void write(Path folder, List<Path> inputs) throws IOException {
    Path file = folder.resolve(NAME);
    if (Files.exists(file)) {
      return;
    }
    try {
      List<TypeSystemDescription> parts = new ArrayList<>();
      parts.add(TypeSystemDescriptionFactory.createTypeSystemDescription());
      for (Path theirs : inputs.stream().map(TypeSystemFile::of).distinct().toList()) {
        if (Files.isRegularFile(theirs)) {
          parts.add(parse(theirs));
        }
      }
      TypeSystemDescription types = CasCreationUtils.mergeTypeSystems(parts);
      try (StagedOutput staged = StagedOutput.beside(file, "." + NAME + ".partial")) {
        try (OutputStream xml = Files.newOutputStream(staged.path())) {
          types.toXML(xml);
        }
        staged.commit();
      }
    } catch (UIMAException | SAXException e) {
      throw new BadInputException(
          file, "cannot be made from the input's " + NAME + " (" + e.getMessage() + "). Supply it");
    }
  }

  /**
   * Returns the file that describes a document's types. DKPro puts it at the top of a collection.
   */
  static Optional<Path> near(String document) {
    try {
      Path file = Path.of(document).toAbsolutePath();
      return !Files.exists(file)
          ? Optional.empty()
          : Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
              .limit(FOLDERS_UP)
              .flatMap(
                  folder -> Stream.of(NAME, NAME.toLowerCase(Locale.ROOT)).map(folder::resolve))
              .filter(Files::isRegularFile)
              .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns a CAS with our types, those of a file, and some more. */
  static CAS merged(Optional<Path> file, @Nullable TypeSystemDescription more)
      throws UIMAException {
    List<TypeSystemDescription> parts = new ArrayList<>();
    parts.add(TypeSystemDescriptionFactory.createTypeSystemDescription());
    file.map(TypeSystemFile::parse).ifPresent(parts::add);
    Stream.ofNullable(more).forEach(parts::add);
    return CasCreationUtils.createCas(CasCreationUtils.mergeTypeSystems(parts), null, null);
  }

  private static Path of(Path input) {
    return Files.isDirectory(input)
        ? input.resolve(NAME)
        : near(input.toString()).orElse(input.resolveSibling(NAME));
  }

  static TypeSystemDescription parse(Path file) {
    try {
      return UIMAFramework.getXMLParser()
          .parseTypeSystemDescription(new XMLInputSource(file.toFile()));
    } catch (IOException | UIMAException e) {
      throw new BadInputException(
          file, "is no type system (" + e.getMessage() + "). Mend or remove it");
    }
  }
}

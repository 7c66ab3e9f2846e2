package org.metataxis.type.xmi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;
import org.metataxis.core.store.StagedOutput;
import org.metataxis.core.text.BadInputException;
import org.xml.sax.SAXException;

/** The description of types that lies beside XMI files, under the name that DKPro gives it. */
final class TypeSystemFile {
  private static final String NAME = "TypeSystem.xml";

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

  private static Path of(Path input) {
    return Files.isDirectory(input) ? input.resolve(NAME) : input.resolveSibling(NAME);
  }

  private static TypeSystemDescription parse(Path file) throws IOException, UIMAException {
    return UIMAFramework.getXMLParser()
        .parseTypeSystemDescription(new XMLInputSource(file.toFile()));
  }
}

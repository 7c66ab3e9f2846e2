package org.metataxis.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.FileStart;
import org.metataxis.files.document.UnitDocument;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.formats.filter.UnitTranslations;
import org.metataxis.formats.migration.StoredTranslations;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.MarkupLayer;
import org.metataxis.type.convert.TextLayers;

/** Puts a document into a CAS, and builds its translation from one. */
@Internal
public final class CasDocuments {
  private CasDocuments() {}

  /** Tells whether a file of this name may be a document or a catalog. */
  public static boolean isNamed(String name) {
    return FileType.named(name).isPresent();
  }

  /** Tells whether it is one. Some catalogs share their ending with other files. */
  public static boolean isDocument(String name, byte[] bytes) {
    return isNamed(name)
        && CatalogFormat.named(name)
            .map(format -> format.fits(name, FileStart.of(new ByteArrayInputStream(bytes)), true))
            .orElse(true);
  }

  /** Fills an empty CAS with such a file, for a target that decides which plurals it has. */
  public static void fill(
      JCas cas, String name, InputStream in, ReadOptions options, TargetHabits target)
      throws IOException {
    FileType type = FileType.named(name).orElseThrow();
    SourceFile file = SourceFile.read(in, name, options.encoding(), options.language());
    fill(cas, name, options.language(), new FilteredDocument(type, file, target).units());
    OriginalView.store(cas, type, file, target);
  }

  static void fill(JCas cas, String id, String language, List<MarkedText> given) {
    StringBuilder text = new StringBuilder();
    Map<Integer, MarkedText> units = new LinkedHashMap<>();
    for (MarkedText unit : given) {
      units.put(text.append(units.isEmpty() ? "" : UnitDocument.SEPARATOR).length(), unit);
      text.append(unit.text());
    }
    TextLayers.setText(cas, id, language, text + (units.isEmpty() ? "" : "\n"));
    MarkupLayer.addUnits(cas, units);
  }

  /** Returns the file with the text and the markup of a target view. */
  public static byte[] rebuild(JCas cas, String targetView, Consumer<String> warnings) {
    JCas target = JCasUtil.getView(cas, targetView, (JCas) null);
    if (target == null || target.getDocumentText() == null) {
      throw new BadInputException(
          LayerReader.nameOf(cas),
          "there is no view \""
              + targetView
              + "\" with a text. Translate earlier in the pipeline, or set targetView.");
    }
    FilteredDocument document = OriginalView.load(cas);
    UnitTranslations translations =
        OriginalView.isOfFirstRelease(cas)
            ? new StoredTranslations(ReleasedUnits.read(cas, target), document)
            : UnitTranslations.inOrder(
                TargetUnits.read(document.units(), cas, target), TargetUnits.reviews(cas, target));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    document.write(translations, target.getDocumentLanguage(), file);
    document.warnings().forEach(warnings);
    return file.toByteArray();
  }
}

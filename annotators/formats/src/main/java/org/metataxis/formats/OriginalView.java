package org.metataxis.formats;

import java.nio.charset.Charset;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.ByteArray;
import org.metataxis.core.text.BadInputException;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.file.StoredBytes;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.type.convert.LayerReader;

/** The view in which a file's bytes travel from the reader to the writer, also through XMI. */
final class OriginalView {
  private static final String NAME = "original";
  private static final String CHARSET = "; charset=";

  private static final String LANGUAGE = "; language=";

  private static final String TARGET = "; target=";
  private static final String REPAIR = "; fuzzy=repair";

  private OriginalView() {}

  static void store(JCas cas, FileType type, SourceFile file, TargetHabits habits) {
    JCas view = JCasUtil.getView(cas, NAME, true);
    Charset encoding = file.encoding();
    view.setSofaDataArray(
        ByteArray.create(view, file.bytes()),
        type.mediaType()
            + (encoding == null ? "" : CHARSET + encoding.name())
            + LANGUAGE
            + file.language()
            + (habits.isKnown() ? TARGET + habits.language() : "")
            + (habits.repairsFuzzy() ? REPAIR : ""));
  }

  /** Tells a CAS of the first release, which noted no language here. It must hold a file. */
  static boolean isOfFirstRelease(JCas cas) {
    return !JCasUtil.getView(cas, NAME, false).getSofaMimeType().contains(LANGUAGE);
  }

  static FilteredDocument load(JCas cas) {
    String name = LayerReader.nameOf(cas);
    JCas view = JCasUtil.getView(cas, NAME, (JCas) null);
    if (view == null || !(view.getSofaDataArray() instanceof ByteArray bytes)) {
      throw new BadInputException(
          name, "holds no file to write again. Read it with DocumentReader.");
    }
    boolean repaired = view.getSofaMimeType().endsWith(REPAIR);
    String[] planned = view.getSofaMimeType().replace(REPAIR, "").split(TARGET, 2);
    TargetHabits habits = planned.length > 1 ? TargetHabits.of(planned[1]) : TargetHabits.UNKNOWN;
    String[] described = planned[0].split(LANGUAGE, 2);
    String language = described.length > 1 ? described[1] : Rewriting.NO_LANGUAGE;
    String[] media = described[0].split(CHARSET, 2);
    FileType type =
        FileType.of(media[0])
            .orElseThrow(() -> new BadInputException(name, "no filter writes " + media[0]));
    Charset encoding = media.length > 1 ? Charset.forName(media[1]) : null;
    return new FilteredDocument(
        type,
        new SourceFile(name, StoredBytes.of(bytes.toArray()), encoding, language),
        habits.withFuzzyRepair(repaired));
  }
}

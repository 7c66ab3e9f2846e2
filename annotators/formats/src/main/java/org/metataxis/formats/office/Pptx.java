package org.metataxis.formats.office;

import java.util.List;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Rewriting;

/** PowerPoint's presentations: slides, notes, charts, diagrams and the texts of layouts. */
public final class Pptx extends ArchiveFilter {
  private static final List<String> PARTS =
      List.of("slides", "notesSlides", "charts|diagrams", "slideLayouts|slideMasters");

  @Override
  void translate(Archive archive, SourceFile file, Rewriting rewriting) {
    archive.require("ppt/presentation\\.xml", "PowerPoint presentation");
    archive.refuseDoctypes(OPEN_XML_PARTS);
    PARTS.forEach(
        folder -> DrawingProse.translate(archive, "ppt/(" + folder + ")/\\w+\\.xml", rewriting));
  }
}

package org.metataxis.syntax;

import java.io.Writer;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;

/** Writes the translated document as plain text, with the paragraphs of its source. */
@ResourceMetaData(name = "Metataxis Translated Text Writer")
@TypeCapability(inputs = "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData")
public final class TranslatedTextWriter extends WholeFileWriter {
  /** What to append to the name of each file. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, defaultValue = ".txt")
  private String filenameExtension;

  /** The view with the translation. */
  public static final String PARAM_TARGET_VIEW = "targetView";

  @ConfigurationParameter(name = PARAM_TARGET_VIEW, defaultValue = "target")
  private String targetView;

  @Override
  String extension() {
    return filenameExtension;
  }

  @Override
  Content begin(Writer out) {
    return cas -> {
      String text = view(cas, targetView, PARAM_TARGET_VIEW).getDocumentText();
      out.write(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    };
  }
}

package org.metataxis.formats;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasFileWriter_ImplBase;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.core.output.OutputFile;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.convert.SkipMark;

/**
 * Writes each file that the DocumentReader read in its own format and under its own name, with the
 * text and the Markup of the target view. A file appears whole or not at all.
 */
@ResourceMetaData(name = "Metataxis Document Writer")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph",
      "org.metataxis.type.Markup"
    })
public final class DocumentWriter extends JCasFileWriter_ImplBase {
  /** The view with the translation. */
  public static final String PARAM_TARGET_VIEW = "targetView";

  @ConfigurationParameter(name = PARAM_TARGET_VIEW, defaultValue = "target")
  private String targetView;

  private boolean hasWritten;

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    if (SkipMark.isSkipped(cas)) {
      return;
    }
    try {
      write(cas, CasDocuments.rebuild(cas, targetView, warning -> getLogger().warn("{}", warning)));
    } catch (IOException | UncheckedIOException | BadInputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private void write(JCas cas, byte[] bytes) throws IOException {
    String location = getTargetLocation();
    if (location == null || location.startsWith(JAR_PREFIX)) {
      try (OutputStream out = getOutputStream(cas, "")) {
        out.write(bytes);
      }
      return;
    }
    boolean singular = isSet(PARAM_SINGULAR_TARGET);
    Path file = singular ? Path.of(location) : Path.of(location, getRelativePath(cas));
    if (singular && hasWritten) {
      throw new BadInputException(file, "can hold only one document. Unset singularTarget.");
    }
    if (Files.exists(file) && !isSet(PARAM_OVERWRITE)) {
      throw new BadInputException(file, "already exists. Set overwrite to replace it.");
    }
    InputFiles.of(origin(cas)).requireOther(file);
    OutputFile.write(file, out -> out.write(bytes));
    hasWritten = true;
  }

  /** Returns the file that a CAS was read from, if it is one on this machine. */
  private static @Nullable Path origin(JCas cas) {
    String uri = DocumentMetaData.get(cas).getDocumentUri();
    try {
      return uri != null && uri.startsWith("file:") ? Path.of(URI.create(uri)) : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private boolean isSet(String parameter) {
    return Boolean.TRUE.equals(getContext().getConfigParameterValue(parameter));
  }
}

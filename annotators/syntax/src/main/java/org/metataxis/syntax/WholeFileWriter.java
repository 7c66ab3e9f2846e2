package org.metataxis.syntax;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasFileWriter_ImplBase;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.SkipMark;

/**
 * A DKPro writer of UTF-8 whose files appear whole or not at all. A single target appears when the
 * collection is complete. Standard output and ZIP archives are written as DKPro writes them.
 */
@Internal
public abstract class WholeFileWriter extends JCasFileWriter_ImplBase {
  private @Nullable OpenFile open;

  /** Takes the documents that go into one file. */
  interface Content {
    void add(JCas cas) throws IOException;

    default void finish() throws IOException {}
  }

  private record OpenFile(Writer out, Content content, @Nullable StagedOutput staged) {}

  WholeFileWriter() {}

  abstract String extension();

  abstract Content begin(Writer out);

  /** Tells whether there is nothing to write for a document that the translators skipped. */
  boolean needsTranslation() {
    return true;
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    if (needsTranslation() && SkipMark.isSkipped(cas)) {
      return;
    }
    try {
      if (open == null) {
        open = openFor(cas);
      }
      open.content().add(cas);
      if (!isSingular()) {
        commit();
      }
    } catch (IOException | UncheckedIOException | BadInputException e) {
      if (!isSingular()) {
        discard();
      }
      throw new AnalysisEngineProcessException(e);
    }
  }

  private boolean isSingular() {
    String target = getTargetLocation();
    return target == null || (isSet(PARAM_SINGULAR_TARGET) && !target.startsWith(JAR_PREFIX));
  }

  private boolean isSet(String parameter) {
    return Boolean.TRUE.equals(getContext().getConfigParameterValue(parameter));
  }

  private OpenFile openFor(JCas cas) throws IOException {
    String target = getTargetLocation();
    if (target == null || target.startsWith(JAR_PREFIX)) {
      return start(getOutputStream(target == null ? "" : getRelativePath(cas), extension()), null);
    }
    Path file =
        isSingular()
            ? Path.of(target)
            : Path.of(
                target, getRelativePath(cas) + extension() + getCompressionMethod().getExtension());
    if (Files.exists(file) && !isSet(PARAM_OVERWRITE)) {
      throw new BadInputException(file, "already exists. Set overwrite to replace it.");
    }
    StagedOutput staged = StagedOutput.beside(file);
    try {
      return start(compress(Files.newOutputStream(staged.path()), file.toString()), staged);
    } catch (IOException | RuntimeException e) {
      staged.close();
      throw e;
    }
  }

  private OpenFile start(OutputStream bytes, @Nullable StagedOutput staged) {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    return new OpenFile(out, begin(out), staged);
  }

  private static OutputStream compress(OutputStream out, String name) throws IOException {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "gz" -> new GZIPOutputStream(out);
      case "bz2" -> new BZip2CompressorOutputStream(out);
      case "xz" -> new XZCompressorOutputStream(out);
      default -> out;
    };
  }

  private void commit() throws IOException {
    if (open != null) {
      open.content().finish();
      open.out().close();
      if (open.staged() != null) {
        open.staged().commit();
      }
      open = null;
    }
  }

  private void discard() {
    OpenFile file = open;
    open = null;
    if (file != null) {
      try (StagedOutput unused = file.staged()) {
        file.out().close();
      } catch (IOException e) {
        getLogger().debug("Cannot close an abandoned file", e);
      }
    }
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    try {
      commit();
    } catch (IOException | UncheckedIOException e) {
      discard();
      throw new AnalysisEngineProcessException(e);
    }
    super.collectionProcessComplete();
  }

  @Override
  public void destroy() {
    discard();
    super.destroy();
  }

  /** Returns a view that has text, or says which parameter to set. */
  static JCas view(JCas cas, String name, String parameter) {
    JCas view = JCasUtil.getView(cas, name, (JCas) null);
    if (view == null || view.getDocumentText() == null) {
      throw new BadInputException(
          LayerReader.nameOf(cas),
          "there is no view \""
              + name
              + "\" with a text. Translate earlier in the pipeline, or set "
              + parameter
              + ".");
    }
    return view;
  }
}

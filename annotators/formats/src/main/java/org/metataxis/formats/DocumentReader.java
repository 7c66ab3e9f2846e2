package org.metataxis.formats;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.core.text.BadInputException;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.type.convert.ParameterNames;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/**
 * Reads HTML, Markdown, MDX, DITA, office documents, XLIFF, catalogs of messages and subtitles, by
 * the ending of each file's name. The text is plain, with a Paragraph for each unit, Markup for its
 * inline tags, and a ProtectedSpan for what must not change. The file itself goes into the view
 * "original", for the DocumentWriter.
 */
@ResourceMetaData(name = "Metataxis Document Reader")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph",
      "org.metataxis.type.CatalogMessage",
      "org.metataxis.type.Markup",
      "org.metataxis.type.ProtectedSpan"
    })
public final class DocumentReader extends JCasResourceCollectionReader_ImplBase {
  /** The encoding of a file that is not evidently Unicode. By default it is what the file says. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /** Whether a file that cannot be read ends the run. If not, it is logged and left out. */
  public static final String PARAM_FAIL_ON_ERROR = "failOnError";

  @ConfigurationParameter(name = PARAM_FAIL_ON_ERROR, defaultValue = "true")
  private boolean failOnError;

  /**
   * The language that the files will be translated into. With it, a catalog's plurals get a
   * sentence for each of that language's forms; without it, only a singular and a plural.
   */
  public static final String PARAM_TARGET_LANGUAGE = "targetLanguage";

  @ConfigurationParameter(name = PARAM_TARGET_LANGUAGE, mandatory = false)
  private @Nullable String targetLanguage;

  /** Whether fuzzy entries of PO files that have their previous msgid are translated anew. */
  public static final String PARAM_REPAIR_FUZZY = "repairFuzzy";

  @ConfigurationParameter(name = PARAM_REPAIR_FUZZY, defaultValue = "false")
  private boolean repairFuzzy;

  private @Nullable Read next;

  private record Read(Resource resource, FileType type, SourceFile file, List<MarkedText> units) {}

  /** DKPro's search for files fails on a path with {@code ..} in it. */
  @Override
  protected String locationToUrl(String location) throws MalformedURLException {
    return StringUtils.cleanPath(super.locationToUrl(location));
  }

  @Override
  public boolean hasNext() throws IOException, CollectionException {
    while (next == null && super.hasNext()) {
      try {
        next = read(nextFile());
      } catch (BadInputException e) {
        if (failOnError) {
          throw new CollectionException(ParameterNames.USUAL.reword(e));
        }
        getLogger().warn("{}", ParameterNames.USUAL.reword(e).getMessage());
      } catch (IllegalArgumentException e) {
        throw new CollectionException(e);
      }
    }
    return next != null;
  }

  private TargetHabits habits() {
    TargetHabits target =
        targetLanguage == null ? TargetHabits.UNKNOWN : TargetHabits.of(targetLanguage);
    return target.withFuzzyRepair(repairFuzzy);
  }

  private Read read(Resource resource) throws IOException {
    String name = resource.getLocation();
    FileType type =
        FileType.named(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name, "its name is not that of a document. Narrow the patterns."));
    try (InputStream in = Compression.unpack(resource.getInputStream())) {
      SourceFile file =
          SourceFile.read(
              in,
              name,
              sourceEncoding == null ? null : Charset.forName(sourceEncoding),
              Objects.requireNonNullElse(getLanguage(), Rewriting.NO_LANGUAGE));
      return new Read(resource, type, file, new FilteredDocument(type, file, habits()).units());
    }
  }

  @Override
  public void getNext(JCas cas) throws IOException, CollectionException {
    if (!hasNext()) {
      throw new CollectionException(new NoSuchElementException("There is no further document"));
    }
    Read read = Objects.requireNonNull(next);
    next = null;
    initCas(cas, read.resource());
    CasDocuments.fill(
        cas, DocumentMetaData.get(cas).getDocumentId(), cas.getDocumentLanguage(), read.units());
    OriginalView.store(cas, read.type(), read.file(), habits());
  }
}

package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.uima.UimaContext;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.ProgressImpl;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.OptionalArgument;
import org.metataxis.core.io.CorpusFile;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelFiles;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.type.convert.LoggedProgress;
import org.metataxis.type.convert.ParameterNames;

/**
 * Streams a parallel corpus in batches: the source sentences in the initial view, and their
 * translations in a second one. It reads TMX, XLIFF, PO, MO, TSV and CSV, a folder of them, or two
 * files whose sentences correspond, each of them plain text, CoNLL-U or Penn brackets. Pairs with
 * an empty side are left out.
 */
@ResourceMetaData(name = "Metataxis Parallel Corpus Reader")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent"
    })
public final class ParallelCorpusReader extends JCasCollectionReader_ImplBase {
  /** A file with both languages, a folder of such files, or the file of the source sentences. */
  public static final String PARAM_SOURCE_LOCATION = ComponentParameters.PARAM_SOURCE_LOCATION;

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATION)
  private File sourceLocation;

  /** The file or folder of the translations, if they have one of their own. */
  public static final String PARAM_TRANSLATION_LOCATION = "translationLocation";

  @ConfigurationParameter(name = PARAM_TRANSLATION_LOCATION, mandatory = false)
  private @Nullable File translationLocation;

  /** The source language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE)
  private String language;

  /** The language of the translations. */
  public static final String PARAM_TARGET_LANGUAGE = "targetLanguage";

  @ConfigurationParameter(name = PARAM_TARGET_LANGUAGE)
  private String targetLanguage;

  /** The view for the translations. */
  public static final String PARAM_TARGET_VIEW = "targetView";

  @ConfigurationParameter(name = PARAM_TARGET_VIEW, defaultValue = "target")
  private String targetView;

  /** The encoding of a file that is not evidently Unicode. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /** A table's source and target column, counted from 1. By default they are found. */
  public static final String PARAM_COLUMNS = "columns";

  @ConfigurationParameter(name = PARAM_COLUMNS, mandatory = false)
  private @Nullable List<Integer> columns;

  /** The largest number of pairs in a CAS. */
  public static final String PARAM_BATCH_SIZE = "batchSize";

  @ConfigurationParameter(name = PARAM_BATCH_SIZE, defaultValue = "500")
  private int batchSize;

  /** Whether plain text is already tokens, separated by white space. */
  public static final String PARAM_TOKENIZED = "tokenized";

  @ConfigurationParameter(name = PARAM_TOKENIZED, defaultValue = "false")
  private boolean tokenized;

  /** Whether to tokenize raw source text. By default that is left to a parser's own segmenter. */
  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, defaultValue = "false")
  private boolean writeToken;

  /** Whether to tokenize raw translations. */
  public static final String PARAM_WRITE_TARGET_TOKEN = "writeTargetToken";

  @ConfigurationParameter(name = PARAM_WRITE_TARGET_TOKEN, defaultValue = "true")
  private boolean writeTargetToken;

  private final TreeRepair.Tally repairs = new TreeRepair.Tally();
  private @Nullable PairReader pairs;
  private @Nullable SentencePair coming;
  private int read;
  private int batches;
  private long skipped;
  private String firstSkipped = "";

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      if (batchSize < 1) {
        throw new BadInputException("Set batchSize to 1 or more.");
      }
      pairs = open();
    } catch (BadInputException | IllegalArgumentException e) {
      throw new ResourceInitializationException(ParameterNames.USUAL.reword(e));
    }
  }

  private PairReader open() {
    Charset charset = sourceEncoding == null ? null : Charset.forName(sourceEncoding);
    ReadOptions from = new ReadOptions(language, tokenized, charset);
    ReadOptions to = new ReadOptions(targetLanguage, tokenized, charset);
    Path file = sourceLocation.toPath();
    if (translationLocation != null) {
      ParallelText text =
          OptionalArgument.apply(
              ParallelText.of(file, translationLocation.toPath()).withTokenized(tokenized),
              charset,
              ParallelText::withEncoding);
      if (text.isPaired()) {
        return text.open(language, targetLanguage, repairs, LoggedProgress.of(getLogger()));
      }
      ParallelFiles files = new ParallelFiles(file, null, translationLocation.toPath(), null);
      files.check(from, to);
      return files.open(from, to, repairs);
    }
    List<Integer> chosen = columns == null ? List.of() : columns;
    return new CorpusFile(file, language, targetLanguage, chosen)
        .open(from, to, null, LoggedProgress.of(getLogger()));
  }

  @Override
  public boolean hasNext() throws CollectionException {
    try {
      while (coming == null && pairs != null) {
        SentencePair pair = pairs.next();
        if (pair == null) {
          close();
        } else if (pair.source().size() > 0 && pair.target().size() > 0) {
          coming = pair;
        } else if (skipped++ == 0) {
          firstSkipped = pairs.position();
        }
      }
    } catch (BadInputException e) {
      throw new CollectionException(ParameterNames.USUAL.reword(e));
    }
    return coming != null;
  }

  @Override
  public void getNext(JCas cas) throws CollectionException {
    List<AnalyzedSentence> sources = new ArrayList<>();
    List<AnalyzedSentence> targets = new ArrayList<>();
    while (sources.size() < batchSize && hasNext()) {
      SentencePair pair = Objects.requireNonNull(coming);
      sources.add(pair.source());
      targets.add(pair.target());
      coming = null;
    }
    read += sources.size();
    String id = String.format(Locale.ROOT, "%s-%06d", sourceLocation.getName(), ++batches);
    fill(cas, id, language, sources, writeToken);
    fill(JCasUtil.getView(cas, targetView, true), id, targetLanguage, targets, writeTargetToken);
  }

  private void fill(
      JCas view, String id, String code, List<AnalyzedSentence> sentences, boolean withTokens) {
    SentenceView.fill(view, id, code, sentences, withTokens);
    File file = sourceLocation.getAbsoluteFile();
    String folder = file.toPath().resolveSibling("").toUri().toString();
    DocumentMetaData metadata = DocumentMetaData.get(view);

    metadata.setCollectionId(file.toPath().toUri().toString());
    metadata.setDocumentBaseUri(folder);
    metadata.setDocumentUri(file.toPath().resolveSibling(id).toUri().toString());
  }

  @Override
  public org.apache.uima.util.Progress[] getProgress() {
    return new ProgressImpl[] {new ProgressImpl(read, -1, "pairs")};
  }

  @Override
  public void close() {
    if (pairs != null) {
      pairs.close();
      pairs = null;
      repairs.warning().ifPresent(LoggedProgress.of(getLogger())::warn);
      if (skipped > 0) {
        getLogger().warn("Skipped pairs with an empty side: {}, first {}", skipped, firstSkipped);
      }
    }
  }
}

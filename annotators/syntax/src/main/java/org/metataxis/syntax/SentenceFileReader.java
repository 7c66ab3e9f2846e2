package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.nio.charset.Charset;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.type.convert.ParameterNames;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/**
 * Reads each file of CoNLL-U, of Penn brackets or of one sentence a line into a CAS, as the command
 * line reads it. It keeps empty sentences and the last tree, and takes empty nodes, where DKPro's
 * readers of these formats do not.
 */
@ResourceMetaData(name = "Metataxis Sentence File Reader")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent"
    })
public final class SentenceFileReader extends JCasResourceCollectionReader_ImplBase {
  /** The encoding of a file that is not evidently Unicode. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /** Whether plain text is already tokens, separated by white space. */
  public static final String PARAM_TOKENIZED = "tokenized";

  @ConfigurationParameter(name = PARAM_TOKENIZED, defaultValue = "false")
  private boolean tokenized;

  /** Whether to tokenize raw text. By default that is left to a parser's own segmenter. */
  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, defaultValue = "false")
  private boolean writeToken;

  private TreeRepair.Tally repairs = new TreeRepair.Tally();

  /** DKPro's search for files fails on a path with {@code ..} in it. */
  @Override
  protected String locationToUrl(String location) throws MalformedURLException {
    return StringUtils.cleanPath(super.locationToUrl(location));
  }

  @Override
  public void getNext(JCas cas) throws IOException, CollectionException {
    Resource file = nextFile();
    initCas(cas, file);
    String language = cas.getDocumentLanguage();
    try (InputStream in = file.getInputStream()) {
      Charset encoding = sourceEncoding == null ? null : Charset.forName(sourceEncoding);
      SentenceReader sentences =
          SentenceReader.open(
              LineReader.open(in, file.getLocation(), encoding),
              null,
              new ReadOptions(language, tokenized, encoding),
              repairs);
      SentenceView.fill(
          cas,
          DocumentMetaData.get(cas).getDocumentId(),
          language,
          sentences.readAll(),
          writeToken);
    } catch (BadInputException | IllegalArgumentException e) {
      throw new CollectionException(ParameterNames.USUAL.reword(e));
    }
    if (!hasNext()) {
      repairs.warning().ifPresent(warning -> getLogger().warn("{}", warning));
      repairs = new TreeRepair.Tally();
    }
  }
}

package org.metataxis.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.formats.CasDocuments;
import org.metataxis.language.unit.TargetHabits;
import org.xml.sax.SAXException;

/** Takes a folder of documents through any analysis engine, on the executors. */
record SparkTranslation(Cluster cluster, int documentsPerTask, Progress progress) {
  private static final String TYPE_SYSTEM = "TypeSystem.xml";
  private static final int REPAIRS_SHOWN = 10;

  /**
   * What became of a document: why it failed, its repairs, and how many of its sentences failed.
   */
  private record Outcome(@Nullable String failure, @Nullable String repairs, long failedSentences)
      implements Serializable {}

  /**
   * All that a task needs. Engines are kept from task to task, since their models take time to
   * load.
   */
  private record Task(
      SharedFiles files,
      String from,
      String to,
      String staging,
      ShippedAggregate aggregate,
      Types types,
      String language,
      @Nullable String targetLanguage,
      boolean tokenized,
      @Nullable String encoding,
      PerExecutor<Queue<DocumentEngine>> idle)
      implements Serializable {
    Iterator<Outcome> run(Iterator<String> names) throws Exception {
      DocumentEngine engine = idle.get().poll();
      if (engine == null) {
        engine =
            new DocumentEngine(
                aggregate.here(),
                Types.parse(types.all),
                types.given == null ? null : Types.parse(types.given),
                new ReadOptions(
                    language, tokenized, encoding == null ? null : Charset.forName(encoding)),
                targetLanguage == null ? TargetHabits.UNKNOWN : TargetHabits.of(targetLanguage));
      }
      List<Outcome> outcomes = new ArrayList<>();
      while (names.hasNext()) {
        outcomes.add(process(names.next(), engine));
      }
      engine.finishTask();
      idle.get().add(engine);
      return outcomes.iterator();
    }

    /**
     * A fault of the document is its outcome. One of the storage fails the task, which Spark
     * repeats.
     */
    private Outcome process(String name, DocumentEngine engine) throws IOException {
      byte[] document;
      try (InputStream in = files.open(from + "/" + name)) {
        document = in.readAllBytes();
      }
      DocumentEngine.Result result;
      try {
        result = engine.process(document, name);
      } catch (UIMAException | IOException | RuntimeException e) {
        BadInputException bad = Main.badInputIn(e);
        if (bad == null && e.getCause() instanceof IOException failure) {
          throw failure;
        }
        return new Outcome(bad != null ? bad.getMessage() : name + ": " + e, null, 0);
      }
      files.write(
          to + "/" + outputOf(name, result.isXmi()), staging, out -> out.write(result.bytes()));
      return new Outcome(
          null,
          result.warnings().isEmpty() ? null : name + ": " + String.join(" ", result.warnings()),
          result.failedSentences());
    }
  }

  /** Type systems as XML: all that a CAS needs, and those that came with the input, if any did. */
  private record Types(String all, @Nullable String given) implements Serializable {
    static TypeSystemDescription parse(String xml) throws InvalidXMLException {
      return UIMAFramework.getXMLParser()
          .parseTypeSystemDescription(
              new XMLInputSource(
                  new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), null));
    }

    static String merged(List<TypeSystemDescription> parts)
        throws IOException, SAXException, UIMAException {
      StringWriter xml = new StringWriter();
      (parts.size() == 1 ? parts.get(0) : CasCreationUtils.mergeTypeSystems(parts)).toXML(xml);
      return xml.toString();
    }
  }

  private static String outputOf(String name, boolean isXmi) {
    if (!isXmi) {
      return name.replaceFirst("(?i)\\.(gz|xz)$", "");
    }
    return name.endsWith(".xmi") ? name : name + ".xmi";
  }

  /**
   * Writes each document's CAS. Bad documents are reported, and refused once the others are done.
   */
  void translate(
      AnalysisEngineDescription description,
      String input,
      String output,
      ReadOptions options,
      @Nullable String targetLanguage)
      throws IOException, SAXException, UIMAException {
    SharedFiles files = cluster.files();
    String from = files.qualified(input);
    String to = files.qualified(output);
    List<String> inputs = files.list(from);
    List<String> names = documents(inputs, from, to);
    ShippedAggregate aggregate = ShippedAggregate.of(cluster.spark(), description);
    Types types = types(description, inputs, from);
    // Tasks never replace a file, so that two attempts at one cannot get in each other's way.
    Stream.concat(
            Stream.of(TYPE_SYSTEM),
            names.stream()
                .flatMap(
                    name ->
                        Stream.of(
                            outputOf(name, true), outputOf(name, !CasDocuments.isNamed(name)))))
        .distinct()
        .forEach(name -> files.deleteFile(to + "/" + name));
    files.write(
        to + "/" + TYPE_SYSTEM,
        cluster.folder(),
        out -> out.write(types.all.getBytes(StandardCharsets.UTF_8)));

    progress.begin("Translating " + names.size() + " documents", 0);
    Charset encoding = options.encoding();
    Task task =
        new Task(
            files,
            from,
            to,
            cluster.folder(),
            aggregate,
            types,
            options.language(),
            targetLanguage,
            options.tokenized(),
            encoding == null ? null : encoding.name(),
            new PerExecutor<>(cluster.spark(), ConcurrentLinkedQueue::new));
    List<Outcome> outcomes =
        cluster
            .spark()
            .parallelize(names, 1 + (names.size() - 1) / documentsPerTask)
            .mapPartitions(task::run)
            .collect();
    outcomes.stream()
        .map(Outcome::repairs)
        .filter(Objects::nonNull)
        .limit(REPAIRS_SHOWN)
        .forEach(progress::warn);
    long sentences = outcomes.stream().mapToLong(Outcome::failedSentences).sum();
    if (sentences > 0) {
      progress.warn(sentences + " sentences could not be translated, and are marked as failed");
    }
    List<String> failures =
        outcomes.stream().map(Outcome::failure).filter(Objects::nonNull).toList();
    failures.forEach(progress::warn);
    if (!failures.isEmpty()) {
      throw new BadInputException(
          failures.size() + " of " + names.size() + " documents failed, as reported above");
    }
  }

  /** Merges the aggregate's types, ours and those that come with the input. */
  private Types types(AnalysisEngineDescription description, List<String> inputs, String from)
      throws IOException, SAXException, UIMAException {
    SharedFiles files = cluster.files();
    List<TypeSystemDescription> parts = new ArrayList<>();
    for (String name : inputs.stream().filter(SparkTranslation::isTypeSystem).toList()) {
      try (InputStream in = files.open(from + "/" + name)) {
        parts.add(
            UIMAFramework.getXMLParser().parseTypeSystemDescription(new XMLInputSource(in, null)));
      } catch (InvalidXMLException e) {
        throw new BadInputException(
            from + "/" + name, "is no type system (" + e.getMessage() + ")");
      }
    }
    String given = parts.isEmpty() ? null : Types.merged(parts);
    CAS own =
        CasCreationUtils.createCas(
            List.of(description, TypeSystemDescriptionFactory.createTypeSystemDescription()));
    parts.add(0, TypeSystemUtil.typeSystem2TypeSystemDescription(own.getTypeSystem()));
    return new Types(Types.merged(parts), given);
  }

  private static boolean isTypeSystem(String name) {
    return name.substring(name.lastIndexOf('/') + 1).equalsIgnoreCase(TYPE_SYSTEM);
  }

  private static List<String> documents(List<String> inputs, String from, String to) {
    if ((to + "/").startsWith(from + "/") || (from + "/").startsWith(to + "/")) {
      throw new BadInputException(
          to, "and the input lie one within the other; name another folder to write");
    }
    List<String> names = inputs.stream().filter(name -> !isTypeSystem(name)).toList();
    Set<String> outputs = new HashSet<>();
    for (String name : names) {
      String output = outputOf(name, !CasDocuments.isNamed(name));
      if (!outputs.add(output)) {
        throw new BadInputException(
            from, "two documents would both become " + output + "; rename one");
      }
    }
    if (names.isEmpty()) {
      throw new BadInputException(from, "holds no documents");
    }
    return names;
  }
}

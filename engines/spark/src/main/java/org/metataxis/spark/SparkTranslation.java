package org.metataxis.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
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
      String language,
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
                new ReadOptions(
                    language, tokenized, encoding == null ? null : Charset.forName(encoding)));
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
      TreeRepair.Tally repairs = new TreeRepair.Tally();
      byte[] xmi;
      try {
        xmi = engine.process(document, name, repairs);
      } catch (UIMAException | SAXException | IOException | RuntimeException e) {
        BadInputException bad = Main.badInputIn(e);
        if (bad == null && e.getCause() instanceof IOException failure) {
          throw failure;
        }
        return new Outcome(bad != null ? bad.getMessage() : name + ": " + e, null, 0);
      }
      files.write(to + "/" + outputOf(name), staging, out -> out.write(xmi));
      return new Outcome(
          null,
          repairs.warning().map(text -> name + ": " + text).orElse(null),
          engine.failedSentences());
    }
  }

  private static String outputOf(String name) {
    return name.endsWith(".xmi") ? name : name + ".xmi";
  }

  /**
   * Writes each document's CAS. Bad documents are reported, and refused once the others are done.
   */
  void translate(
      AnalysisEngineDescription description, String input, String output, ReadOptions options)
      throws IOException, SAXException, UIMAException {
    SharedFiles files = cluster.files();
    String from = files.qualified(input);
    String to = files.qualified(output);
    List<String> inputs = files.list(from);
    List<String> names = documents(inputs, from, to);
    ShippedAggregate aggregate = ShippedAggregate.of(cluster.spark(), description);
    writeTypes(description, inputs, from, to);

    progress.begin("Translating " + names.size() + " documents", 0);
    Charset encoding = options.encoding();
    Task task =
        new Task(
            files,
            from,
            to,
            cluster.folder(),
            aggregate,
            options.language(),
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

  /** Writes the aggregate's types, merged with those that come with the input. */
  private void writeTypes(
      AnalysisEngineDescription description, List<String> inputs, String from, String to)
      throws IOException, SAXException, UIMAException {
    SharedFiles files = cluster.files();
    List<TypeSystemDescription> parts = new ArrayList<>();
    parts.add(
        TypeSystemUtil.typeSystem2TypeSystemDescription(
            DocumentEngine.newCas(description).getTypeSystem()));
    for (String name : inputs.stream().filter(SparkTranslation::isTypeSystem).toList()) {
      try (InputStream in = files.open(from + "/" + name)) {
        parts.add(
            UIMAFramework.getXMLParser().parseTypeSystemDescription(new XMLInputSource(in, null)));
      } catch (InvalidXMLException e) {
        throw new BadInputException(
            from + "/" + name, "is no type system (" + e.getMessage() + ")");
      }
    }
    ByteArrayOutputStream types = new ByteArrayOutputStream();
    CasCreationUtils.mergeTypeSystems(parts).toXML(types);
    files.write(to + "/" + TYPE_SYSTEM, cluster.folder(), types::writeTo);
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
      if (!outputs.add(outputOf(name))) {
        throw new BadInputException(
            from, "two documents would both become " + outputOf(name) + "; rename one");
      }
    }
    if (names.isEmpty()) {
      throw new BadInputException(from, "holds no documents");
    }
    return names;
  }
}

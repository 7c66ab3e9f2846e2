package org.metataxis.descriptors;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.metadata.CpeCasProcessor;
import org.apache.uima.collection.metadata.CpeDescription;

/**
 * A finished run of one of the CPE descriptors.
 *
 * @param files the content of each file written, by name
 * @param heap the JVM's histogram of live objects, taken with all the engines created
 */
record CpeRun(Map<String, String> files, String heap) {
  static CpeRun of(String name, String in, Path out, int threads) throws Exception {
    CpeDescription description =
        UIMAFramework.getXMLParser()
            .parseCpeDescription(PlainUima.source("org.metataxis.descriptors." + name));
    description.setProcessingUnitThreadCount(threads);
    description
        .getAllCollectionCollectionReaders()[0]
        .getCollectionIterator()
        .getConfigurationParameterSettings()
        .setParameterValue("sourceLocation", in);
    CpeCasProcessor[] processors = description.getCpeCasProcessors().getAllCpeCasProcessors();
    processors[0]
        .getConfigurationParameterSettings()
        .setParameterValue("modelLocation", DemoSample.MODEL);
    processors[1]
        .getConfigurationParameterSettings()
        .setParameterValue("targetLocation", out.toString());

    CollectionProcessingEngine engine =
        UIMAFramework.produceCollectionProcessingEngine(description);
    Listener listener = new Listener();
    engine.addStatusCallbackListener(listener);
    engine.process();
    listener.end.get(10, TimeUnit.MINUTES);

    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> written = Files.list(out)) {
      for (Path file : written.toList()) {
        files.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return new CpeRun(files, listener.heap);
  }

  long instancesOf(String className) {
    return heap.lines()
        .map(line -> line.strip().split("\\s+"))
        .filter(columns -> columns.length > 3 && columns[3].equals(className))
        .mapToLong(columns -> Long.parseLong(columns[1]))
        .sum();
  }

  private static final class Listener implements StatusCallbackListener {
    private final CompletableFuture<Void> end = new CompletableFuture<>();
    private volatile String heap = "";

    @Override
    public synchronized void entityProcessComplete(CAS cas, EntityProcessStatus status) {
      if (status.isException()) {
        end.completeExceptionally(status.getExceptions().get(0));
      } else if (heap.isEmpty()) {
        takeHistogram();
      }
    }

    private void takeHistogram() {
      try {
        heap =
            (String)
                ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
      } catch (JMException e) {
        end.completeExceptionally(e);
      }
    }

    @Override
    public void collectionProcessComplete() {
      end.complete(null);
    }

    @Override
    public void aborted() {
      end.completeExceptionally(new AssertionError("The CPE aborted."));
    }

    @Override
    public void initializationComplete() {}

    @Override
    public void batchProcessComplete() {}

    @Override
    public void paused() {}

    @Override
    public void resumed() {}
  }
}

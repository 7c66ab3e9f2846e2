package org.metataxis.uima;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;

/**
 * The models that engines in this JVM are using. UIMA shares a resource only within one resource
 * manager, and only when it is bound, so sharing by location needs this one piece of static state.
 * It cannot be observed: models are immutable, and one that no engine holds is forgotten.
 */
final class LoadedModels {
  private static final String CLASSPATH = "classpath:";
  private static final Map<Identity, WeakReference<Model>> MODELS = new HashMap<>();

  /** A manifest holds the weights and the checksums of all tables, so it stands for the content. */
  private record Identity(String realLocation, String manifest) {}

  private LoadedModels() {}

  /** Returns the model at a location. Callers wait for each other, so it is loaded only once. */
  static synchronized Model get(String location) {
    MODELS.values().removeIf(reference -> reference.get() == null);
    Identity identity = identify(location);
    WeakReference<Model> known = identity == null ? null : MODELS.get(identity);
    Model model = known == null ? null : known.get();
    if (model == null) {
      model = Model.load(location);
      // Training may have replaced the directory meanwhile.
      if (identity != null && identity.equals(identify(location))) {
        MODELS.put(identity, new WeakReference<>(model));
      }
    }
    return model;
  }

  /** Returns null if there is no manifest to read, for {@link Model#load} to explain. */
  private static @Nullable Identity identify(String location) {
    try {
      if (location.startsWith(CLASSPATH)) {
        return onClasspath(location.substring(CLASSPATH.length()));
      }
      boolean isUrl = location.startsWith("file:");
      return inDirectory(
          Path.of(
              isUrl ? URI.create(location.replace(" ", "%20")).getSchemeSpecificPart() : location));
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  private static Identity inDirectory(Path directory) throws IOException {
    return new Identity(
        directory.toRealPath().toString(), Files.readString(directory.resolve(Manifest.FILE)));
  }

  private static @Nullable Identity onClasspath(String folder) throws IOException {
    String name = (folder + "/" + Manifest.FILE).replaceAll("/+", "/").replaceFirst("^/", "");
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL manifest = context == null ? null : context.getResource(name);
    if (manifest == null) {
      manifest = Model.class.getResource("/" + name);
    }
    if (manifest == null) {
      return null;
    }
    if (manifest.getProtocol().equals("file")) {
      return inDirectory(Path.of(URI.create(manifest.toString()).resolve(".")));
    }
    try (InputStream in = manifest.openStream()) {
      return new Identity(
          manifest.toString(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}

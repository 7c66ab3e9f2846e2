package org.metataxis.language.trees;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.parse.ParserProvider;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;

/** The parsers that a class loader offers. Nothing is fetched. */
public record ClassPathParsers(ClassLoader loader) implements ParserFinder {
  /** Returns the parsers that the calling thread sees. */
  public static ClassPathParsers ofCaller() {
    return new ClassPathParsers(
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(),
            ClassPathParsers.class.getClassLoader()));
  }

  /** Returns the first provider that offers a language. */
  public Optional<ParserProvider> provider(String language) {
    return providers()
        .filter(provider -> provider.languages().contains(LanguageCode.primary(language)))
        .findFirst();
  }

  @Override
  public Optional<Parser> open(String language) {
    try {
      return provider(language).map(provider -> provider.parser(LanguageCode.primary(language)));
    } catch (NoClassDefFoundError e) {
      throw new BadInputException(
          "The parser for '"
              + language
              + "' lacks "
              + e.getMessage()
              + ". Put its libraries on the class path");
    }
  }

  @Override
  public List<String> languages() {
    return providers().flatMap(provider -> provider.languages().stream()).toList();
  }

  private Stream<ParserProvider> providers() {
    return ServiceLoader.load(ParserProvider.class, loader).stream()
        .map(ServiceLoader.Provider::get);
  }
}

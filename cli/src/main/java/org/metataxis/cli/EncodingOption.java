package org.metataxis.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.OptionalArgument;
import org.metataxis.cli.console.Console;
import org.metataxis.core.io.ParallelText;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option of every command that reads text. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of input that is not Unicode, such as GB18030.")
  private @Nullable Charset charset;

  @Nullable Charset charset() {
    return charset;
  }

  /** Starts reading the input of one command. */
  Inputs inputs(Console console) {
    return new Inputs(console, charset);
  }

  static Charset parse(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          "unknown encoding '" + name + "'; use a name such as GB18030, Big5 or ISO-8859-1");
    }
  }

  /** Returns files that are read in this encoding. */
  ParallelText reading(ParallelText text, boolean tokenized) {
    return OptionalArgument.apply(
        text.withTokenized(tokenized), charset, ParallelText::withEncoding);
  }
}

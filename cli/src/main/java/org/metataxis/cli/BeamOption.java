package org.metataxis.cli;

import org.metataxis.core.engine.BeamPreset;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.text.BadInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a beam, as a width or as the name of a preset. */
final class BeamOption implements ITypeConverter<SearchOptions> {
  @Override
  public SearchOptions convert(String text) {
    try {
      return text.matches("[-+0-9].*")
          ? SearchOptions.defaults().withBeam(new PositiveCount().convert(text))
          : SearchOptions.defaults().withPreset(BeamPreset.named(text));
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}

package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.metataxis.base.Internal;

/** Writes XMI. The engine knows nothing of UIMA, and finds this through a service loader. */
@Internal
public interface CasOutput {
  /** Starts a document. */
  FormatWriter open(Writer out, String name, FormatContext context);

  /** Writes the type system into the folder that holds the inputs' outputs. */
  void writeTypes(Path folder, List<Path> inputs) throws IOException;
}

package org.metataxis.flags;

import java.util.Iterator;
import org.metataxis.core.engine.Model;

/** Lists the registered models in the help, and only if that is shown. */
public final class ModelNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Model.names().iterator();
  }
}

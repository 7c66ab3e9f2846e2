package org.metataxis.benchmarks;

import java.io.IOException;
import org.metataxis.core.text.Layer;
import java.util.List;
import org.metataxis.core.work.Progress;
import org.junit.jupiter.api.Test;
import org.metataxis.core.engine.Trainer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class TablesTest {
  @Test
  void onlyTheNamedTableIsReplaced() {
    String page = "a\n<!-- table x -->\nold\n<!-- end -->\n<!-- table y -->\nkept\n<!-- end -->\n";

    assertThat(Tables.replace(page, "x", List.of("1 | 2"))).isEqualTo(page.replace("old", "| 1 | 2 |"));
    assertThatThrownBy(() -> Tables.replace(page, "z", List.of())).hasMessageContaining("z");
  }

  @Test
  void everyListedSystemHasOptionsThatItsModelAccepts() throws IOException {
    for (SystemSpec system : SystemSpec.all()) {
      assertThat(new Trainer(system.training(), Progress.SILENT).sourceLayers()).as(system.name()).isSubsetOf(Layer.values());
    }
  }
}

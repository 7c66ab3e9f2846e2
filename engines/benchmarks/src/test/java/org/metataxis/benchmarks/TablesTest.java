package org.metataxis.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

class TablesTest {
  @Test
  void onlyTheNamedTableIsReplaced() {
    String page = "a\n<!-- table x -->\nold\n<!-- end -->\n<!-- table y -->\nkept\n<!-- end -->\n";

    assertThat(Page.replace(page, "x", List.of("1 | 2")))
        .isEqualTo(page.replace("old", "| 1 | 2 |"));
    assertThatThrownBy(() -> Page.replace(page, "z", List.of())).hasMessageContaining("z");
  }

  @Test
  void everyListedSystemHasOptionsThatItsModelAccepts() throws IOException {
    for (SystemSpec system : SystemSpec.all()) {
      assertThat(new Trainer(system.training(), Progress.SILENT).sourceLayers())
          .as(system.name())
          .isSubsetOf(Layer.values());
    }
  }
}

package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.repair.RepairMonitor;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.dsl.repair.SystemRepair;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.tests.TestSystems;

/** Repairs the systems that try {@code check}, which draw on every format. */
class RandomRepairTest {
  @Test
  void leavesNoErrorInAnyFormat() {
    var options = new RepairOptions(false, VocoderKind.NONE, false, Set.of(), Duration.ofHours(1));
    int changed = 0;
    for (int seed = 0; seed < Integer.getInteger("randomRepairs", 28); seed++) {
      ParsedSystem parsed = TestSystems.parse(RandomSystems.of(seed));
      if (parsed.diagnostics().stream().anyMatch(found -> found.code().equals("bad-address"))) {
        continue;
      }
      SystemRepair repair =
          SystemRepair.of(PagingLanguage.standalone(), parsed, options, RepairMonitor.SILENT);
      String story = "seed " + seed + "\n" + parsed.text() + repair.plan().obstacles();
      assertThat(repair.after()).as(story).isPresent();
      assertThat(TestSystems.check(repair.after().orElseThrow().parsed().text()))
          .as(story)
          .filteredOn(TextDiagnostic::isError)
          .extracting(TextDiagnostic::code)
          .isSubsetOf("encoder-timing");
      changed += repair.plan().changes().size();
    }
    assertThat(changed).isGreaterThan(15);
  }
}

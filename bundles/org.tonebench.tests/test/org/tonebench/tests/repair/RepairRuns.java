package org.tonebench.tests.repair;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.tonebench.analysis.repair.RepairChange;
import org.tonebench.analysis.repair.RepairMonitor;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.repair.SystemRepair;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.tests.TestSystems;

/** Repairs of a text, with so much time that a loaded machine cannot change their result. */
final class RepairRuns {
  static final RepairOptions ERRORS = options(false, VocoderKind.NONE);
  static final RepairOptions WARNINGS = options(true, VocoderKind.NONE);

  private RepairRuns() {}

  static RepairOptions options(boolean warnings, VocoderKind vocoder) {
    return new RepairOptions(warnings, vocoder, false, Set.of(), Duration.ofHours(1));
  }

  static SystemRepair of(String text) {
    return of(text, ERRORS);
  }

  static SystemRepair of(String text, RepairOptions options) {
    return SystemRepair.of(
        PagingLanguage.standalone(), TestSystems.parse(text), options, RepairMonitor.SILENT);
  }

  static String textOf(SystemRepair repair) {
    return repair
        .after()
        .orElseThrow(() -> new AssertionError(repair.plan().obstacles()))
        .parsed()
        .text();
  }

  static List<String> changed(SystemRepair repair) {
    return repair.plan().changes().stream().map(RepairChange::name).toList();
  }
}

package org.tonebench.model.chart;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.model.catalog.Catalog;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.TwoToneTiming;

/** The catalog entries that a system can use: the built-in ones, then its own. */
public record ToneCharts(
    List<ToneGroup> toneGroups, List<CodePlan> plans, List<ToneTiming> timings) {
  public static ToneCharts builtIn() {
    return with(List.of());
  }

  /** Adds those of the users' entries that are complete; the others are reported elsewhere. */
  public static ToneCharts with(List<? extends Catalog> own) {
    List<Catalog> all =
        Stream.<Catalog>concat(Stream.of(BuiltInCatalog.catalog()), own.stream()).toList();
    return new ToneCharts(
        all.stream()
            .flatMap(c -> c.getToneGroups().stream())
            .filter(ToneCharts::isComplete)
            .toList(),
        all.stream()
            .flatMap(c -> c.getCodePlans().stream())
            .filter(ToneCharts::isComplete)
            .toList(),
        all.stream().flatMap(c -> c.getTimings().stream()).filter(ToneCharts::isComplete).toList());
  }

  public static boolean isComplete(@Nullable ToneGroup group) {
    return group != null && group.getTones().size() == 10 && !group.getTones().contains(null);
  }

  public static boolean isComplete(CodePlan plan) {
    for (PlanBlock block : plan.getBlocks()) {
      if (!isComplete(block)) {
        return false;
      }
    }
    return true;
  }

  public static boolean isComplete(PlanBlock block) {
    return block.getDigit() != null
        && (block.getFixedFirst() != null || isComplete(block.getFirst()))
        && isComplete(block.getSecond());
  }

  public static boolean isComplete(ToneTiming timing) {
    return timing.getFirst() != null && timing.getSecond() != null;
  }

  /** A complete timing as a value. A gap that is not given is none; a group time, the default's. */
  public static TwoToneTiming valueOf(ToneTiming timing) {
    return new TwoToneTiming(
        SourceSyntax.name(timing),
        timing.getFirst(),
        Objects.requireNonNullElse(timing.getGap(), Duration.ZERO),
        timing.getSecond(),
        timing.getGroup() != null ? timing.getGroup() : BuiltInCatalog.defaultTiming().getGroup());
  }
}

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
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Timing;

/** The catalog entries that a system can use: the built-in ones, then its own. */
public record Charts(List<ToneGroup> toneGroups, List<CodePlan> plans, List<ToneTiming> timings) {
  public static Charts builtIn() {
    return with(List.of());
  }

  /** Adds those of the users' entries that are complete; the others are reported elsewhere. */
  public static Charts with(List<? extends Catalog> own) {
    List<Catalog> all = Stream.<Catalog>concat(Stream.of(BuiltIn.catalog()), own.stream()).toList();
    return new Charts(
        all.stream().flatMap(c -> c.getToneGroups().stream()).filter(Charts::isComplete).toList(),
        all.stream().flatMap(c -> c.getCodePlans().stream()).filter(Charts::isComplete).toList(),
        all.stream().flatMap(c -> c.getTimings().stream()).filter(Charts::isComplete).toList());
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
  public static Timing valueOf(ToneTiming timing) {
    return new Timing(
        Syntax.name(timing),
        timing.getFirst(),
        Objects.requireNonNullElse(timing.getGap(), Duration.ZERO),
        timing.getSecond(),
        timing.getGroup() != null ? timing.getGroup() : BuiltIn.defaultTiming().getGroup());
  }
}

package org.tonebench.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.audit.path.PathEvidence;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.PageNotes;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.signal.air.PagerCode;

/** Sums up an audit. Its memory grows with the system, and not with the recording. */
final class AuditTally {
  private static final int RECENT_PAGES = 256;
  private static final int MOST_STRANGE_CODES = 1000;

  /** Offsets are counted in steps of this many percent. */
  private static final double OFFSET_STEP = 0.001;

  private final AuditScope scope;
  private final Map<PageVerdict, Long> verdicts = new TreeMap<>();
  private final Set<String> heard = new HashSet<>();
  private final Map<String, List<PageSequence>> awaitedStacks = new HashMap<>();
  private final List<AuditedPage> recent = new ArrayList<>();
  private final List<Optional<PagerCode>> strangeCodes = new ArrayList<>();
  private final List<AuditSummary.StrangeCode> strange = new ArrayList<>();
  private final TreeMap<Long, Long> sharedOffsets = new TreeMap<>();
  private final PathEvidence paths;
  private long withOffsets;

  AuditTally(AuditScope scope) {
    this.scope = scope;
    paths = new PathEvidence(scope);
    for (PagingTarget stack : scope.targets()) {
      if (stack.kind() == PagingTarget.TargetKind.STACK) {
        List<EncoderCall> calls =
            scope.encoders().stream()
                .flatMap(one -> EncoderCalls.ofStack(one, stack).stream())
                .toList();
        awaitedStacks.put(
            stack.name(),
            stack.perGuard().stream()
                .filter(part -> scope.hears(part.channel()))
                .map(part -> PageSequence.of(part, calls))
                .collect(Collectors.toCollection(ArrayList::new)));
      }
    }
  }

  void add(AuditedPage page) {
    verdicts.merge(page.verdict(), 1L, Long::sum);
    page.calls().forEach(call -> heard.add(call.target().name()));
    recent.add(page);
    if (recent.size() > RECENT_PAGES) {
      recent.remove(0);
    }
    awaitedStacks
        .values()
        .forEach(parts -> parts.removeIf(part -> !part.endingWith(recent).isEmpty()));
    if (page.match().isEmpty()) {
      addStrange(page);
    } else if (!page.match().get().vocoded()) {
      addOffsets(page.offsets());
    }
    paths.add(page);
  }

  void add(TestTones tones) {
    addOffsets(tones.offsets());
    paths.addTestTones(tones.measured(), tones.nominal());
  }

  AuditSummary summary(RecordingScanner.ScanSummary scan) {
    List<String> missing =
        scope.targets().stream()
            .map(PagingTarget::name)
            .filter(
                name ->
                    awaitedStacks.containsKey(name)
                        ? !awaitedStacks.getOrDefault(name, List.of()).isEmpty()
                        : !heard.contains(name))
            .toList();
    return new AuditSummary(
        scan.length(),
        Map.copyOf(verdicts),
        missing,
        List.copyOf(strange),
        clock(),
        paths.proposals(),
        scan.damage());
  }

  private void addOffsets(List<Double> offsets) {
    withOffsets += offsets.size() > 1 ? 1 : 0;
    PageNotes.shared(offsets)
        .ifPresent(offset -> sharedOffsets.merge(Math.round(offset / OFFSET_STEP), 1L, Long::sum));
  }

  /** The median of the pages' own shared offsets, if most pages lie close to it. */
  private OptionalDouble clock() {
    long half = (sharedOffsets.values().stream().mapToLong(count -> count).sum() + 1) / 2;
    for (Map.Entry<Long, Long> step : sharedOffsets.entrySet()) {
      half -= step.getValue();
      if (half <= 0) {
        long reach = Math.round(PageNotes.NOTICEABLE / 2 / OFFSET_STEP);
        long close =
            sharedOffsets.subMap(step.getKey() - reach, step.getKey() + reach).values().stream()
                .mapToLong(count -> count)
                .sum();
        return 2 * close > withOffsets
            ? OptionalDouble.of(step.getKey() * OFFSET_STEP)
            : OptionalDouble.empty();
      }
    }
    return OptionalDouble.empty();
  }

  private void addStrange(AuditedPage page) {
    Optional<PagerCode> code = page.measured().heard().map(one -> one.page().code());
    for (int at = 0; at < strange.size() && code.isPresent(); at++) {
      if (strangeCodes.get(at).filter(code.get()::isMeasuredAs).isPresent()) {
        AuditSummary.StrangeCode known = strange.get(at);
        strange.set(
            at, new AuditSummary.StrangeCode(known.text(), known.first(), known.count() + 1));
        return;
      }
    }
    if (strange.size() < MOST_STRANGE_CODES) {
      strangeCodes.add(code);
      strange.add(new AuditSummary.StrangeCode(page.heardText(), page.start(), 1));
    }
  }
}

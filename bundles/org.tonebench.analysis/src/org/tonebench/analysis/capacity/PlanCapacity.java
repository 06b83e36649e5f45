package org.tonebench.analysis.capacity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.CodeSpace;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.analysis.falsing.ConflictSearch;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.falsing.FalsingConflict;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;

/** How full the code plans of a system are. Not for use by two threads at once. */
public final class PlanCapacity {
  private final ResolvedSystem resolved;
  private final CodeAssigner assigner;
  private final Set<EObject> conflicting = new HashSet<>();

  public PlanCapacity(ResolvedSystem resolved) {
    this.resolved = resolved;
    assigner = new CodeAssigner(resolved);
    for (FalsingConflict conflict : ConflictSearch.of(resolved)) {
      if (resolved.acceptedCases().accepting(conflict.kind(), conflict.subjects()).isEmpty()) {
        conflict.parties().forEach(party -> conflicting.add(party.source()));
      }
    }
  }

  /**
   * The state of each code of a chart, block by block. A code is in use if its tones are, however
   * they are written.
   */
  public List<BlockUse> blocks(CodeChart chart) {
    return blocks(chart, IntStream.range(0, CodeSpace.of(resolved.system(), chart.like()).size()));
  }

  /** The same for a numbered format, where a number is in use whatever its function or rate. */
  public List<BlockUse> blocks(NumberBlocks hundreds) {
    return blocks(
        hundreds.chart(),
        hundreds.blocks().stream()
            .flatMapToInt(
                block ->
                    IntStream.range(block * CodeSpace.HUNDRED, (block + 1) * CodeSpace.HUNDRED)));
  }

  private List<BlockUse> blocks(CodeChart chart, IntStream places) {
    Map<String, List<CodeUse>> blocks = new LinkedHashMap<>();
    List<CodeAssigner.CandidateVerdict> verdicts = assigner.survey(requestFor(chart), places);
    Map<List<Object>, List<AddressCall>> holders = holdersOf(verdicts);
    for (CodeAssigner.CandidateVerdict verdict : verdicts) {
      CodeUse use =
          use(
              verdict,
              holders.getOrDefault(key(chart.channel(), verdict.entry().code()), List.of()));
      String capcode = use.capcode();
      blocks
          .computeIfAbsent(capcode.substring(0, capcode.length() - 2), digit -> new ArrayList<>())
          .add(use);
    }
    return blocks.entrySet().stream()
        .map(block -> new BlockUse(block.getKey(), List.copyOf(block.getValue())))
        .toList();
  }

  /**
   * The codes that could all be assigned; fewer than the free ones, since those can rule each other
   * out.
   */
  public List<SafeCode> room(CodeChart chart) {
    return new CodeAssigner(resolved).assign(requestFor(chart), Integer.MAX_VALUE);
  }

  /**
   * Most of a large system lies outside one chart, and a look at the digits or tones shows that.
   */
  private Map<List<Object>, List<AddressCall>> holdersOf(
      List<CodeAssigner.CandidateVerdict> verdicts) {
    Set<String> numbers = new HashSet<>();
    Set<List<Frequency>> tones = new HashSet<>();
    for (CodeAssigner.CandidateVerdict verdict : verdicts) {
      PagerCode code = verdict.entry().code();
      if (isKnownByTones(code)) {
        tones.add(code.tones());
      } else {
        numbers.add(code.digits());
      }
    }
    Map<List<Object>, List<AddressCall>> holders = new HashMap<>();
    for (DistinctPage page : resolved.distinctPages()) {
      if (numbers.contains(page.digits())
          || !tones.isEmpty() && tones.contains(page.code().tones())) {
        for (AddressCall call : page.calls()) {
          if (call.encoder().isEmpty()) {
            holders
                .computeIfAbsent(
                    key(call.address().channel(), page.code()), key -> new ArrayList<>())
                .add(call);
          }
        }
      }
    }
    return holders;
  }

  private static boolean isKnownByTones(PagerCode code) {
    return FalsingCauses.isTonal(code) && code.tones().size() <= 2 || code.digits().isEmpty();
  }

  private static List<Object> key(Optional<Channel> channel, PagerCode code) {
    return isKnownByTones(code)
        ? List.of(channel, code.tones())
        : List.of(channel, code.format(), code.digits(), code.seriesName());
  }

  private CodeRequest requestFor(CodeChart chart) {
    return CodeRequest.forNewPager(resolved, chart.like(), chart.channel());
  }

  private CodeUse use(CodeAssigner.CandidateVerdict verdict, List<AddressCall> held) {
    CodeSpace.NumberedAddress entry = verdict.entry();

    CodeUse.CodeState state;
    if (held.isEmpty()) {
      state = verdict.obstacles().isEmpty() ? CodeUse.CodeState.FREE : CodeUse.CodeState.BLOCKED;
    } else if (held.stream().anyMatch(call -> conflicting.contains(call.address().source()))) {
      state = CodeUse.CodeState.CONFLICTING;
    } else {
      state =
          held.get(0).target().kind() == PagingTarget.TargetKind.GROUP
              ? CodeUse.CodeState.GROUP
              : CodeUse.CodeState.USED;
    }
    List<String> by =
        held.isEmpty()
            ? verdict.obstacles()
            : held.stream().map(call -> call.target().name()).distinct().toList();
    return new CodeUse(entry.capcode(), entry.text(), entry.code(), state, by, verdict.reachable());
  }
}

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
import org.tonebench.analysis.Call;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Sound;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.assign.Assigner;
import org.tonebench.analysis.assign.CodeSpace;
import org.tonebench.analysis.assign.Offer;
import org.tonebench.analysis.assign.Wish;
import org.tonebench.analysis.falsing.Causes;
import org.tonebench.analysis.falsing.Clash;
import org.tonebench.analysis.falsing.Clashes;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.fivetone.FiveToneCode;

/** How full the code plans of a system are. Not for use by two threads at once. */
public final class Capacity {
  private final Network network;
  private final Assigner assigner;
  private final Set<EObject> clashing = new HashSet<>();
  private final Map<List<Object>, List<Call>> holders = new HashMap<>();

  public Capacity(Network network) {
    this.network = network;
    assigner = new Assigner(network);
    for (Clash clash : Clashes.of(network)) {
      if (network.waivers().accepting(clash.kind(), clash.subjects()).isEmpty()) {
        clash.parties().forEach(party -> clashing.add(party.source()));
      }
    }
    for (Sound sound : network.sounds()) {
      for (Call call : sound.calls()) {
        if (call.unit().isEmpty()) {
          holders
              .computeIfAbsent(
                  key(call.destination().channel(), sound.code()), key -> new ArrayList<>())
              .add(call);
        }
      }
    }
  }

  /**
   * The state of each code of a chart, block by block. A code is in use if its tones are, however
   * they are written.
   */
  public List<BlockUse> blocks(Chart chart) {
    return blocks(chart, IntStream.range(0, CodeSpace.of(network.system(), chart.like()).size()));
  }

  /** The same for a numbered format, where a number is in use whatever its function or rate. */
  public List<BlockUse> blocks(Hundreds hundreds) {
    return blocks(
        hundreds.chart(),
        hundreds.blocks().stream()
            .flatMapToInt(
                block ->
                    IntStream.range(block * CodeSpace.HUNDRED, (block + 1) * CodeSpace.HUNDRED)));
  }

  private List<BlockUse> blocks(Chart chart, IntStream places) {
    Map<String, List<CodeUse>> blocks = new LinkedHashMap<>();
    for (Assigner.Verdict verdict : assigner.survey(wishFor(chart), places)) {
      CodeUse use = use(chart, verdict);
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
  public List<Offer> room(Chart chart) {
    return new Assigner(network).assign(wishFor(chart), Integer.MAX_VALUE);
  }

  private static List<Object> key(Optional<Channel> channel, Code code) {
    return Causes.isTonal(code) && code.tones().size() <= 2 || code.digits().isEmpty()
        ? List.of(channel, code.tones())
        : List.of(
            channel,
            code.format(),
            code.digits(),
            code instanceof FiveToneCode tones ? tones.series() : "");
  }

  private Wish wishFor(Chart chart) {
    return Wish.forNewPager(network, chart.like(), chart.channel());
  }

  private CodeUse use(Chart chart, Assigner.Verdict verdict) {
    CodeSpace.Entry entry = verdict.entry();
    List<Call> held = holders.getOrDefault(key(chart.channel(), entry.code()), List.of());
    CodeUse.State state;
    if (held.isEmpty()) {
      state = verdict.obstacles().isEmpty() ? CodeUse.State.FREE : CodeUse.State.BLOCKED;
    } else if (held.stream().anyMatch(call -> clashing.contains(call.destination().source()))) {
      state = CodeUse.State.CONFLICTING;
    } else {
      state =
          held.get(0).target().kind() == Target.Kind.GROUP
              ? CodeUse.State.GROUP
              : CodeUse.State.USED;
    }
    List<String> by =
        held.isEmpty()
            ? verdict.obstacles()
            : held.stream().map(call -> call.target().name()).distinct().toList();
    return new CodeUse(entry.capcode(), entry.text(), entry.code(), state, by, verdict.reachable());
  }
}

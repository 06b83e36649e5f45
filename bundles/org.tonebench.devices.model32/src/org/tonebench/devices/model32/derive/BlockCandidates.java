package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.devices.model32.format.BlockRoute;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.format.SendingOption;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.memory.MemorySetting;

/** Lists the blocks that are worth trying. */
final class BlockCandidates {
  private final List<RequiredCode> targets;
  private final CodeDialler dialler;

  /**
   * For each hundred capcodes, the pagers and groups that have an address among them, by their
   * index.
   */
  private final Map<CodeFormat, Set<Integer>> targetsByHundred = new LinkedHashMap<>();

  private BlockCandidates(List<RequiredCode> targets, CodeDialler dialler) {
    this.targets = targets;
    this.dialler = dialler;
    for (int at = 0; at < targets.size(); at++) {
      for (SendingOption way : ways(Stream.of(at))) {
        targetsByHundred
            .computeIfAbsent(hundred(way.block()), key -> new LinkedHashSet<>())
            .add(at);
      }
    }
  }

  /** Best first, without those that serve no more than a better one. */
  static List<BlockCandidate> of(
      List<RequiredCode> targets, List<EquivalentBlocks> blockSets, CodeDialler dialler) {
    var lister = new BlockCandidates(targets, dialler);
    List<BlockCandidate> all = new ArrayList<>();
    lister.targetsByHundred.forEach(
        (hundred, members) ->
            blockSets.forEach(
                interchangeable ->
                    all.addAll(lister.forHundred(hundred, members, interchangeable))));
    all.sort(BlockCandidate.ORDER);
    return all;
  }

  private List<BlockCandidate> forHundred(
      CodeFormat hundred, Set<Integer> members, EquivalentBlocks interchangeable) {
    CodeFormat written = interchangeable.written().orElse(hundred);
    if (written.area() != hundred.area()
        || hundred.values().entrySet().stream()
            .anyMatch(
                fixed ->
                    !written
                        .values()
                        .getOrDefault(fixed.getKey(), fixed.getValue())
                        .equals(fixed.getValue()))) {
      return List.of();
    }
    List<SendingOption> ways =
        ways(members.stream()).stream()
            .filter(way -> hundred(way.block()).equals(hundred))
            .toList();
    List<BlockCandidate> tried =
        variants(written, ways, false).stream()
            .map(block -> tryOut(interchangeable, block, members))
            .toList();
    // Settings that no pager names are tried only where those that they name will not do.
    if (tried.stream().noneMatch(candidate -> candidate.serves().cardinality() == members.size())) {
      tried =
          variants(written, ways, true).stream()
              .map(block -> tryOut(interchangeable, block, members))
              .toList();
    }
    List<BlockCandidate> kept = new ArrayList<>();
    tried.stream()
        .sorted(BlockCandidate.ORDER)
        .filter(candidate -> !candidate.serves().isEmpty())
        .forEach(
            candidate -> {
              if (kept.stream().noneMatch(better -> better.replaces(candidate))) {
                kept.add(candidate);
              }
            });
    return kept;
  }

  /**
   * Every combination of the values that the addresses call for, for the settings that are not
   * written.
   */
  private static List<CodeFormat> variants(
      CodeFormat written, List<SendingOption> ways, boolean widely) {
    BlockRules rules = BlockRules.of(written);
    List<CodeFormat> blocks = List.of(written);
    for (MemorySetting setting : written.area().getSettings()) {
      List<Object> values =
          Stream.<Object>concat(
                  ways.stream()
                      .flatMap(way -> Stream.ofNullable(way.block().values().get(setting))),
                  widely ? rules.otherValues(setting).stream() : Stream.empty())
              .distinct()
              .toList();
      if (!written.values().containsKey(setting) && !values.isEmpty()) {
        blocks =
            blocks.stream()
                .flatMap(block -> values.stream().map(value -> block.with(setting, value)))
                .toList();
      }
    }
    return blocks;
  }

  private BlockCandidate tryOut(
      EquivalentBlocks interchangeable, CodeFormat block, Set<Integer> members) {
    var serves = new BitSet();
    var exact = new BitSet();
    int first = interchangeable.numbers().get(0) * TerminalMemory.BLOCK_SIZE;
    // What is written stands, even where it gives a pager another kind of page than its own.
    boolean fixed =
        interchangeable
            .written()
            .filter(
                written ->
                    BlockRules.of(block)
                        .function()
                        .filter(written.values()::containsKey)
                        .isPresent())
            .isPresent();
    for (int member : members) {
      BlockRoute.RouteQuality fit =
          targets.get(member).options().stream()
              .flatMap(
                  option ->
                      BlockRoute.best(
                          block,
                          option.destination(),
                          option.ways(),
                          ending -> dialler.canSend(first + ending))
                          .stream())
              .map(BlockRoute::fit)
              .max(Comparator.naturalOrder())
              .orElse(BlockRoute.RouteQuality.ALIKE);
      serves.set(
          member,
          fit.compareTo(fixed ? BlockRoute.RouteQuality.ALERTS : BlockRoute.RouteQuality.SUITS)
              >= 0);
      exact.set(member, fit == BlockRoute.RouteQuality.EXACT);
    }
    List<Integer> own =
        serves.stream()
            .mapToObj(targets::get)
            .flatMap(target -> target.hundreds(block.area()))
            .distinct()
            .filter(interchangeable.numbers()::contains)
            .toList();
    return new BlockCandidate(interchangeable, block, serves, exact, own);
  }

  private List<SendingOption> ways(Stream<Integer> members) {
    return members
        .flatMap(member -> targets.get(member).options().stream())
        .flatMap(option -> option.ways().stream())
        .toList();
  }

  private static CodeFormat hundred(CodeFormat block) {
    return new CodeFormat(
        block.area(),
        BlockRules.of(block).identity().stream()
            .collect(Collectors.toMap(setting -> setting, block::get)));
  }
}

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
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.Dialler;
import org.tonebench.devices.model32.format.Route;
import org.tonebench.devices.model32.format.Way;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;

/** Lists the blocks that are worth trying. */
final class Candidates {
  private final List<Need> needs;
  private final Dialler dialler;

  /** For each hundred capcodes, the needs that have an address among them. */
  private final Map<CodeFormat, Set<Integer>> families = new LinkedHashMap<>();

  private Candidates(List<Need> needs, Dialler dialler) {
    this.needs = needs;
    this.dialler = dialler;
    for (int at = 0; at < needs.size(); at++) {
      for (Way way : ways(Stream.of(at))) {
        families.computeIfAbsent(family(way.block()), key -> new LinkedHashSet<>()).add(at);
      }
    }
  }

  /** Best first, without those that serve no more than a better one. */
  static List<Candidate> of(List<Need> needs, List<Pool> pools, Dialler dialler) {
    var lister = new Candidates(needs, dialler);
    List<Candidate> all = new ArrayList<>();
    lister.families.forEach(
        (family, members) ->
            pools.forEach(pool -> all.addAll(lister.forFamily(family, members, pool))));
    all.sort(Candidate.ORDER);
    return all;
  }

  private List<Candidate> forFamily(CodeFormat family, Set<Integer> members, Pool pool) {
    CodeFormat written = pool.written().orElse(family);
    if (written.area() != family.area()
        || family.values().entrySet().stream()
            .anyMatch(
                fixed ->
                    !written
                        .values()
                        .getOrDefault(fixed.getKey(), fixed.getValue())
                        .equals(fixed.getValue()))) {
      return List.of();
    }
    List<Way> ways =
        ways(members.stream()).stream().filter(way -> family(way.block()).equals(family)).toList();
    List<Candidate> tried =
        variants(written, ways, false).stream().map(block -> tryOut(pool, block, members)).toList();
    // Settings that no pager names are tried only where those that they name will not do.
    if (tried.stream().noneMatch(candidate -> candidate.serves().cardinality() == members.size())) {
      tried =
          variants(written, ways, true).stream()
              .map(block -> tryOut(pool, block, members))
              .toList();
    }
    List<Candidate> kept = new ArrayList<>();
    tried.stream()
        .sorted(Candidate.ORDER)
        .filter(candidate -> !candidate.serves().isEmpty())
        .forEach(
            candidate -> {
              if (kept.stream().noneMatch(better -> better.replaces(candidate))) {
                kept.add(candidate);
              }
            });
    return kept;
  }

  /** Every combination of the values that the ways name, for the settings that are not written. */
  private static List<CodeFormat> variants(CodeFormat written, List<Way> ways, boolean widely) {
    BlockRules rules = BlockRules.of(written);
    List<CodeFormat> blocks = List.of(written);
    for (Setting setting : written.area().settings()) {
      List<String> values =
          Stream.concat(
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

  private Candidate tryOut(Pool pool, CodeFormat block, Set<Integer> members) {
    var serves = new BitSet();
    var exact = new BitSet();
    int first = pool.numbers().get(0) * Memory.BLOCK_SIZE;
    // What is written stands, even where it gives a pager another kind of page than its own.
    boolean fixed =
        pool.written()
            .filter(
                written ->
                    BlockRules.of(block)
                        .function()
                        .filter(written.values()::containsKey)
                        .isPresent())
            .isPresent();
    for (int member : members) {
      Route.Fit fit =
          needs.get(member).options().stream()
              .flatMap(
                  option ->
                      Route.best(
                          block,
                          option.destination(),
                          option.ways(),
                          ending -> dialler.canSend(first + ending))
                          .stream())
              .map(Route::fit)
              .max(Comparator.naturalOrder())
              .orElse(Route.Fit.ALIKE);
      serves.set(member, fit.compareTo(fixed ? Route.Fit.ALERTS : Route.Fit.SUITS) >= 0);
      exact.set(member, fit == Route.Fit.EXACT);
    }
    List<Integer> own =
        serves.stream()
            .mapToObj(needs::get)
            .flatMap(need -> need.hundreds(block.area()))
            .distinct()
            .filter(pool.numbers()::contains)
            .toList();
    return new Candidate(pool, block, serves, exact, own);
  }

  private List<Way> ways(Stream<Integer> members) {
    return members
        .flatMap(member -> needs.get(member).options().stream())
        .flatMap(option -> option.ways().stream())
        .toList();
  }

  private static CodeFormat family(CodeFormat block) {
    return new CodeFormat(
        block.area(),
        BlockRules.of(block).identity().stream()
            .collect(Collectors.toMap(setting -> setting, block::get)));
  }
}

package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.system.Encoder;

/**
 * The blocks for a terminal that is told whom to page: those written, with their open settings
 * filled in, and the fewest more.
 *
 * @param blocks by number
 */
public record BlockDerivation(Map<Integer, CodeFormat> blocks, List<Finding> findings) {
  /** {@code memory} holds all that is written but the blocks' formats. */
  public static BlockDerivation of(
      Encoder encoder,
      TerminalMemory memory,
      int directCodes,
      Map<Integer, CodeFormat> written,
      List<List<PagedAddress>> pages) {
    List<RequiredCode> targets = pages.stream().map(RequiredCode::of).toList();
    var dialler = new CodeDialler(memory);
    List<BlockCandidate> candidates =
        BlockCandidates.of(targets, EquivalentBlocks.of(memory, written, dialler), dialler);
    int free = memory.blocks() - written.size();
    var report = new UnreachableTargets(encoder, memory, written, free);
    List<BitSet> met = Stream.generate(BitSet::new).limit(targets.size()).toList();
    IntStream.range(0, candidates.size())
        .forEach(
            at -> candidates.get(at).serves().stream().forEach(target -> met.get(target).set(at)));
    // Pagers that the same candidates reach count as one in the search.
    Map<BitSet, RequiredCode> distinct = new LinkedHashMap<>();
    for (int at = 0; at < targets.size(); at++) {
      if (met.get(at).isEmpty()) {
        report.cannotSend(targets.get(at));
      } else {
        distinct.putIfAbsent(met.get(at), targets.get(at));
      }
    }
    var cover = new BlockCover(candidates, free);
    List<BitSet> all = List.copyOf(distinct.keySet());
    Optional<List<BlockCandidate>> fewest = cover.fewest(all);
    if (fewest.isEmpty()) {
      report.cannotShare(
          new SmallestConflict(cover).smallest(all).stream().map(distinct::get).toList());
    }
    List<BlockCandidate> chosen = fewest.orElseGet(() -> cover.most(List.of()));
    // Where only block 0 has telephone numbers, it goes to the most pagers.
    Optional<BlockCandidate> first =
        chosen.stream()
            .filter(
                one ->
                    directCodes < memory.capacity() && one.interchangeable().numbers().contains(0))
            .max(Comparator.comparingInt(one -> one.serves().cardinality()));
    return new BlockDerivation(numbered(chosen, first, written), report.findings());
  }

  /**
   * A block gets its capcodes' hundreds digit where that is free, so that one dials the capcode.
   */
  private static Map<Integer, CodeFormat> numbered(
      List<BlockCandidate> chosen,
      Optional<BlockCandidate> first,
      Map<Integer, CodeFormat> written) {
    Map<Integer, CodeFormat> blocks = new TreeMap<>();
    first.ifPresent(candidate -> blocks.put(0, candidate.block()));
    List<BlockCandidate> left = new ArrayList<>();
    for (BlockCandidate candidate :
        chosen.stream()
            .filter(one -> !first.equals(Optional.of(one)))
            .sorted(Comparator.comparingInt(one -> one.serves().nextSetBit(0)))
            .toList()) {
      Optional<Integer> own =
          candidate.ownNumbers().stream().filter(number -> !blocks.containsKey(number)).findFirst();
      own.ifPresentOrElse(
          number -> blocks.put(number, candidate.block()), () -> left.add(candidate));
    }
    left.forEach(
        candidate ->
            blocks.put(
                candidate.interchangeable().numbers().stream()
                    .filter(number -> !blocks.containsKey(number))
                    .findFirst()
                    .orElseThrow(),
                candidate.block()));
    written.forEach(blocks::putIfAbsent);
    return blocks;
  }
}

package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.tonebench.devices.PagedAddress;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.radio.PredictionLimits;

/**
 * An index of how pages end, or of how they begin. It finds the pages that could supply their part
 * of a code which lies across the gap of a stack. Pages that would supply it alike come as one
 * class, so that one trial speaks for them all.
 */
final class PageEnds {
  /** Wider than any of a vocoder's groups, in hertz. */
  private static final double VOCODER_REACH = 100;

  /** No two tones that lie further apart are measured as one, in hertz. */
  private static final double MERGING_REACH = 50;

  private final boolean backwards;
  private final EndTone root =
      new EndTone(new HeardTone(new Frequency(1), Duration.ZERO, Duration.ZERO), List.of());
  private final NavigableMap<Double, List<EndTone>> nearGap = new TreeMap<>();
  private final NavigableMap<Double, List<EndTone>> anywhere = new TreeMap<>();
  private final Map<CodeSignature.SymbolSignature, Map<SymbolRhythm, List<PagedAddress>>>
      bySymbols = new HashMap<>();

  /** How long a page is, and how far from the gap its last or first audible symbol lies. */
  private record SymbolRhythm(Duration length, Duration distance) {}

  /** Two pages, in the order in which they are stacked. */
  record StackedPair(PagedAddress first, PagedAddress second) {}

  /** A tone of some pages that are alike from the gap up to it. */
  private static final class EndTone {
    /** Its start is its distance from the gap. */
    final HeardTone tone;

    /** The distances and lengths of all the tones from the gap up to it. */
    final List<Duration> rhythm;

    final NavigableMap<Double, List<EndTone>> further = new TreeMap<>();
    final List<PagedAddress> pages = new ArrayList<>(1);

    EndTone(HeardTone tone, List<Duration> rhythm) {
      this.tone = tone;
      this.rhythm = rhythm;
    }
  }

  /** Tones are counted from the end of each page if {@code backwards}, else from its start. */
  PageEnds(boolean backwards) {
    this.backwards = backwards;
  }

  /**
   * Adds a page.
   *
   * @param heard what the path leaves of it, which may lack tones or keys
   * @param length from its start to the start of the next page
   * @param longestWait tones that lie further from the gap are of no use to a two-tone pager
   */
  void add(PagedAddress page, Reception heard, Duration length, Duration longestWait) {
    List<HeardTone> tones = heard.tones();
    EndTone node = root;
    for (int at = 0; at < tones.size(); at++) {
      HeardTone sent = tones.get(backwards ? tones.size() - 1 - at : at);
      Duration distance = backwards ? length.minus(sent.end()) : sent.start();
      node = branch(node, new HeardTone(sent.frequency(), distance, sent.length()), longestWait);
      node.pages.add(page);
    }
    for (HeardPage part : heard.pages()) {
      Duration distance = backwards ? length.minus(part.end()) : part.start();
      addSymbols(page, part.page().code(), new SymbolRhythm(length, distance));
    }
  }

  /** Of an index of endings: the pairs whose tones on either side of the gap pass a test. */
  Stream<StackedPair> meeting(PageEnds beginnings, BiPredicate<HeardTone, HeardTone> close) {
    return atGap(root.further)
        .flatMap(
            last -> {
              double hertz = last.tone.frequency().hertz();
              return atGap(
                      beginnings.root.further.subMap(hertz - MERGING_REACH, hertz + MERGING_REACH))
                  .filter(next -> close.test(last.tone, next.tone))
                  .flatMap(next -> next.pages.stream())
                  .flatMap(
                      second -> last.pages.stream().map(first -> new StackedPair(first, second)));
            });
  }

  private static Stream<EndTone> atGap(Map<Double, List<EndTone>> tones) {
    return tones.values().stream()
        .flatMap(List::stream)
        .filter(node -> node.tone.start().compareTo(PredictionLimits.MERGING_GAP) <= 0);
  }

  private void addSymbols(PagedAddress page, PagerCode heard, SymbolRhythm rhythm) {
    String digits = heard.digits();
    for (int count = 1; count <= digits.length(); count++) {
      String end =
          backwards ? digits.substring(digits.length() - count) : digits.substring(0, count);
      bySymbols
          .computeIfAbsent(
              new CodeSignature.SymbolSignature(heard.format(), end), key -> new LinkedHashMap<>())
          .computeIfAbsent(rhythm, key -> new ArrayList<>())
          .add(page);
    }
  }

  /** The pages that hold a tone near the gap, whatever other tones lie between. */
  Collection<List<PagedAddress>> holding(Frequency tuned, DecoderTolerances limits, Duration wait) {
    return classes(
        accepted(nearGap, tuned, limits).filter(node -> node.tone.start().compareTo(wait) <= 0));
  }

  /** Whether any page has a tone, wherever it lies. */
  boolean hasTone(Frequency tuned, DecoderTolerances limits) {
    return accepted(anywhere, tuned, limits).findAny().isPresent();
  }

  /** The pages that end, or begin, with these tones. An empty one stands for any tone. */
  Collection<List<PagedAddress>> withTones(
      List<Optional<Frequency>> tones, DecoderTolerances limits) {
    List<EndTone> nodes = List.of(root);
    for (int at = 0; at < tones.size(); at++) {
      Optional<Frequency> tuned = tones.get(backwards ? tones.size() - 1 - at : at);
      nodes =
          nodes.stream()
              .flatMap(
                  node ->
                      tuned.isPresent()
                          ? accepted(node.further, tuned.get(), limits)
                          : node.further.values().stream().flatMap(List::stream))
              .toList();
    }
    // Where any tone will do for the index, the pager still tells them apart.
    return tones.contains(Optional.empty())
        ? nodes.stream().map(node -> node.pages).toList()
        : classes(nodes.stream());
  }

  /** The pages that end, or begin, with these digits or keys. */
  Collection<List<PagedAddress>> withSymbols(String format, String symbols) {
    return bySymbols
        .getOrDefault(new CodeSignature.SymbolSignature(format, symbols), Map.of())
        .values();
  }

  private EndTone branch(EndTone node, HeardTone tone, Duration longestWait) {
    double hertz = tone.frequency().hertz();
    List<EndTone> alike = node.further.computeIfAbsent(hertz, key -> new ArrayList<>(1));
    for (EndTone known : alike) {
      if (known.tone.equals(tone)) {
        return known;
      }
    }
    List<Duration> rhythm = new ArrayList<>(node.rhythm);
    rhythm.addAll(List.of(tone.start(), tone.length()));
    var added = new EndTone(tone, rhythm);
    alike.add(added);
    anywhere.putIfAbsent(hertz, List.of(added));
    if (tone.start().compareTo(longestWait) <= 0) {
      nearGap.computeIfAbsent(hertz, key -> new ArrayList<>(1)).add(added);
    }
    return added;
  }

  private static Stream<EndTone> accepted(
      NavigableMap<Double, List<EndTone>> tones, Frequency tuned, DecoderTolerances limits) {
    double reach =
        tuned.hertz() * limits.tolerance().percent() / 100
            + (limits.grid().isPresent() ? VOCODER_REACH : 1);
    return tones.subMap(tuned.hertz() - reach, tuned.hertz() + reach).values().stream()
        .filter(alike -> limits.accepts(tuned, alike.get(0).tone.frequency()))
        .flatMap(List::stream);
  }

  private static Collection<List<PagedAddress>> classes(Stream<EndTone> nodes) {
    Map<List<Duration>, List<PagedAddress>> byRhythm = new LinkedHashMap<>();
    nodes.forEach(
        node -> byRhythm.computeIfAbsent(node.rhythm, key -> new ArrayList<>()).addAll(node.pages));
    return byRhythm.values();
  }
}

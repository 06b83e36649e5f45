package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.path.VocoderKind;

/** What a vocoder makes of a plan's addresses, as a table and as sentences. */
public record VocoderOutlook(List<VocodedAddress> addresses, VocoderKind vocoder) {
  public List<String> headings() {
    List<String> head = new ArrayList<>(List.of("Name", "Sent (Hz)"));
    vocoder.grids().forEach(grid -> head.add("After " + grid.title()));
    head.add("Analog pagers");
    return head;
  }

  /** One row for each address. */
  public List<List<String>> rows() {
    Map<List<String>, List<VocodedAddress>> rows = new LinkedHashMap<>();
    addresses.forEach(
        one ->
            rows.computeIfAbsent(List.of(one.name(), one.text()), key -> new ArrayList<>())
                .add(one));
    return rows.values().stream().map(this::cells).toList();
  }

  /** Who would stop hearing a page. */
  public List<String> warnings() {
    return Stream.of(
            deaf(
                one -> !one.tones().isEmpty(),
                VocodedAddress::deaf,
                "Unless they decode by P25's tone groups, these pagers would stop hearing a page: "),
            deaf(
                one -> !one.tones().isEmpty(),
                VocodedAddress::deafAnalog,
                "Of those, these are marked 'analog': "),
            deaf(
                one -> one.tones().isEmpty(),
                VocodedAddress::deaf,
                "Data does not pass a vocoder, so these pagers need a channel without one: "),
            deaf(
                VocodedAddress::untried,
                one -> List.of(one.name()),
                "Only two-tone and long-tone pages are known to pass a vocoder, so try these on the air: "))
        .flatMap(Optional::stream)
        .toList();
  }

  private List<String> cells(List<VocodedAddress> onEachGrid) {
    VocodedAddress first = onEachGrid.get(0);
    String sent =
        first.untried()
            ? first.text()
            : hertz(first.tones().stream().map(Optional::of).toList(), "data");
    List<String> cells = new ArrayList<>(List.of(first.name(), sent));
    for (ToneGrid grid : vocoder.grids()) {
      cells.add(
          onEachGrid.stream()
              .filter(one -> one.grid() == grid)
              .findFirst()
              .map(one -> one.untried() ? "not known" : hertz(one.after(), "lost"))
              .orElse(""));
    }
    List<String> deafOn =
        onEachGrid.stream()
            .filter(one -> !one.deaf().isEmpty())
            .map(one -> one.grid().title())
            .distinct()
            .toList();
    cells.add(
        deafOn.isEmpty()
            ? first.untried() ? "not known" : "still hear it"
            : "miss it" + (deafOn.size() < vocoder.grids().size() ? " in " + deafOn.get(0) : ""));
    return cells;
  }

  private Optional<String> deaf(
      Predicate<VocodedAddress> among, Function<VocodedAddress, List<String>> who, String start) {
    List<String> names =
        addresses.stream().filter(among).map(who).flatMap(List::stream).distinct().toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(start + String.join(", ", names) + ".");
  }

  private static String hertz(List<Optional<Frequency>> tones, String none) {
    return tones.isEmpty()
        ? none
        : tones.stream()
            .map(tone -> tone.map(known -> Decimals.text(known.hertz(), 1, 2)).orElse(none))
            .collect(Collectors.joining(" "));
  }
}

package org.tonebench.ui.views.tonemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;

/**
 * The groups of one phase of P25, and what they do to the addresses on the map.
 *
 * @param cells each pair of groups that holds an address
 * @param faults the addresses that the vocoder would merge or lose
 */
record VocoderGroups(ToneGrid grid, List<GroupCell> cells, List<GroupFault> faults) {
  /** The groups of a first and a second tone. */
  record GroupCell(ToneGrid.GridGroup first, ToneGrid.GridGroup second, boolean faulty) {}

  /** What happens to some addresses, in a word or two for the list. */
  record GroupFault(String what, List<MappedAddress> addresses) {}

  private record CarrierCell(
      Optional<Object> carrier, ToneGrid.GridGroup first, ToneGrid.GridGroup second) {}

  static VocoderGroups of(ToneGrid grid, List<MappedAddress> addresses) {
    List<GroupFault> faults = new ArrayList<>();
    Map<CarrierCell, List<MappedAddress>> held = new LinkedHashMap<>();
    for (MappedAddress mapped : addresses) {
      Optional<ToneGrid.GridGroup> first = grid.groupOf(mapped.first());
      Optional<ToneGrid.GridGroup> second = grid.groupOf(mapped.second());
      if (first.isEmpty() || second.isEmpty()) {
        faults.add(new GroupFault("lost", List.of(mapped)));
      } else {
        var cell =
            new CarrierCell(
                ChannelGuards.carrier(mapped.address().channel()), first.get(), second.get());
        held.computeIfAbsent(cell, key -> new ArrayList<>()).add(mapped);
      }
    }
    List<GroupCell> cells = new ArrayList<>();
    held.forEach(
        (cell, together) -> {
          int before = faults.size();
          if (together.stream().map(MappedAddress::name).distinct().count() > 1) {
            faults.add(new GroupFault("merged", together));
          }
          together.stream()
              .filter(mapped -> !mapped.isLongTone() && cell.first().equals(cell.second()))
              .forEach(mapped -> faults.add(new GroupFault("one tone", List.of(mapped))));
          cells.add(new GroupCell(cell.first(), cell.second(), faults.size() > before));
        });
    cells.sort(Comparator.comparing(GroupCell::faulty));
    return new VocoderGroups(grid, cells, faults);
  }

  /** The frequencies at which groups begin and end, from the lowest. */
  List<Frequency> edges() {
    List<Frequency> edges = new ArrayList<>(List.of(ToneGrid.LOWEST));
    for (Optional<ToneGrid.GridGroup> group = grid.groupOf(ToneGrid.LOWEST);
        group.isPresent();
        group = grid.groupOf(group.get().to())) {
      edges.add(group.get().to());
    }
    return edges;
  }

  /** A line for an address's tooltip. */
  String tip(MappedAddress mapped) {
    return mapped.address().code().tones().stream()
        .map(
            tone ->
                grid.groupOf(tone)
                    .map(group -> "group " + group.number() + " (" + group.standard() + ")")
                    .orElse("no group (lost)"))
        .collect(Collectors.joining(", then ", "\nP25 " + grid.title() + ": ", ""));
  }
}

package org.tonebench.ui.views.directory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.Destination;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Words;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Row;

/** The directory as a table of text, with a column for each encoder. */
record Listing(List<String> headings, List<Row> rows) {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int NUMBER_WIDTH = 12;

  static Listing of(Network network) {
    List<String> headings = new ArrayList<>(List.of("Name", "Label", "Address", "Tones (Hz)"));
    network.units().forEach(unit -> headings.add("Dial on " + unit.name()));
    boolean channels = network.system().all(PagingSystem::getChannels).size() > 1;
    if (channels) {
      headings.add("Channel");
    }
    headings.add("Kind");
    return new Listing(
        headings,
        Directory.of(network).stream()
            .map(entry -> row(entry, network.units(), channels))
            .toList());
  }

  /** The rows that hold every word of the filter, in any letter case. */
  Listing filtered(String filter) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    return filter.isBlank()
        ? this
        : new Listing(
            headings,
            rows.stream()
                .filter(
                    row ->
                        words.stream()
                            .allMatch(
                                String.join("\t", row.cells()).toLowerCase(Locale.ROOT)::contains))
                .toList());
  }

  /**
   * Numbers sort by value, so that Station2 comes before Station10; a column below 0 keeps the
   * order written.
   */
  Listing sorted(int column, boolean descending) {
    if (column < 0) {
      return this;
    }
    Comparator<Map.Entry<String, Row>> order = Map.Entry.comparingByKey();
    return new Listing(
        headings,
        rows.stream()
            .map(row -> Map.entry(sortKey(row.cell(column)), row))
            .sorted(descending ? order.reversed() : order)
            .map(Map.Entry::getValue)
            .toList());
  }

  private static String sortKey(String cell) {
    return NUMBER
        .matcher(cell.toLowerCase(Locale.ROOT))
        .replaceAll(
            number ->
                number.start() > 0 && cell.startsWith(".", number.start() - 1)
                    ? number.group()
                    : "0".repeat(Math.max(0, NUMBER_WIDTH - number.group().length()))
                        + number.group());
  }

  private static Row row(Directory.Entry entry, List<Unit> units, boolean channels) {
    Target target = entry.target();
    List<String> cells =
        new ArrayList<>(
            List.of(
                target.name(),
                target.label(),
                target.kind() == Target.Kind.STACK
                    ? joined(target.entries(), ", then ", Target::name)
                    : joined(target.addresses(), "; ", Destination::text),
                joined(target.addresses(), "; ", address -> Row.tones(address.code()))));
    for (Unit unit : units) {
      cells.add(
          entry.dial().stream()
              .filter(dial -> dial.unit() == unit)
              .map(Directory.Dial::keys)
              .findFirst()
              .orElse(""));
    }
    if (channels) {
      cells.add(target.channel().map(Channel::getName).orElse(""));
    }
    cells.add(
        target.kind().word()
            + (target.kind() == Target.Kind.GROUP
                ? " of " + Words.and(target.pagers().stream().map(Pager::getName).toList())
                : ""));
    return new Row(cells, () -> CurrentSystem.get().select(target.source()));
  }

  private static <T> String joined(List<T> things, String between, Function<T, String> text) {
    return things.stream()
        .map(text)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(between));
  }
}

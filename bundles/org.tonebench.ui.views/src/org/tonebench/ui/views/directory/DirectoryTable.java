package org.tonebench.ui.views.directory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.widgets.TableRow;

/** The directory as a table of text, with a column for each encoder. */
record DirectoryTable(List<String> headings, List<TableRow> rows) {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int NUMBER_WIDTH = 12;

  static DirectoryTable of(ResolvedSystem resolved) {
    List<String> headings = new ArrayList<>(List.of("Name", "Label", "Address", "Tones (Hz)"));
    resolved.encoders().forEach(configured -> headings.add("Dial on " + configured.name()));
    boolean channels = resolved.system().all(PagingSystem::getChannels).size() > 1;
    if (channels) {
      headings.add("Channel");
    }
    headings.add("Kind");
    boolean details =
        resolved.targets().stream()
            .anyMatch(target -> !PagerFleet.of(resolved).particularsOf(target).isEmpty());
    if (details) {
      headings.add("Details");
    }
    return new DirectoryTable(
        headings,
        DiallingDirectory.of(resolved).stream()
            .map(entry -> row(entry, resolved, channels, details))
            .toList());
  }

  /** The rows that hold every word of the filter, in any letter case. */
  DirectoryTable filtered(String filter) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    return filter.isBlank()
        ? this
        : new DirectoryTable(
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
  DirectoryTable sorted(int column, boolean descending) {
    if (column < 0) {
      return this;
    }
    Comparator<Map.Entry<String, TableRow>> order = Map.Entry.comparingByKey();
    return new DirectoryTable(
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

  private static TableRow row(
      DiallingDirectory.DirectoryEntry entry,
      ResolvedSystem resolved,
      boolean channels,
      boolean details) {
    PagingTarget target = entry.target();
    Optional<PagerProgram> program = PagerFleet.of(resolved).programOf(target);
    List<HeldAddress> held =
        program
            .filter(any -> target.holdsOnlyGroups())
            .map(PagerProgram::addresses)
            .orElse(List.of());
    List<String> cells =
        new ArrayList<>(
            List.of(
                target.name(),
                target.label(),
                target.kind() == PagingTarget.TargetKind.STACK
                    ? joined(target.entries(), ", then ", PagingTarget::name)
                    : joined(target.addresses(), "; ", PagedAddress::text)
                        + joined(held, "; ", HeldAddress::text),
                joined(target.addresses(), "; ", address -> TableRow.tones(address.code()))
                    + joined(held, "; ", address -> TableRow.tones(address.code()))));
    for (ConfiguredEncoder configured : resolved.encoders()) {
      cells.add(
          entry.dial().stream()
              .filter(dial -> dial.encoder() == configured)
              .map(DiallingDirectory.EncoderKeys::keys)
              .findFirst()
              .orElse(""));
    }
    if (channels) {
      cells.add(
          program
              .map(known -> joined(known.channels(), ", ", HeldChannel::name))
              .or(() -> target.channel().map(Channel::getName))
              .orElse(""));
    }
    cells.add(
        target.kind().word()
            + (target.kind() == PagingTarget.TargetKind.GROUP
                ? " of "
                    + EnglishText.and(target.pagers().stream().map(PagerFleet::counted).toList())
                : target.groups().isEmpty() ? "" : " in " + EnglishText.and(target.groups())));
    if (details) {
      cells.add(String.join(", ", PagerFleet.of(resolved).particularsOf(target)));
    }
    return new TableRow(cells, () -> CurrentSystem.get().select(target.source()));
  }

  private static <T> String joined(List<T> things, String between, Function<T, String> text) {
    return things.stream()
        .map(text)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(between));
  }
}

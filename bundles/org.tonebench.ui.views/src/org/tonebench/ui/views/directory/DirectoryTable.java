package org.tonebench.ui.views.directory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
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
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.ide.form.DirectoryColumn;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.widgets.TableRow;

/** The directory as a table of text, with a column for each encoder. */
record DirectoryTable(List<String> headings, List<TableRow> rows) {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int NUMBER_WIDTH = 12;

  /** The columns after the keys to dial and the kind. */
  private static final List<DirectoryColumn> FURTHER =
      List.copyOf(EnumSet.range(DirectoryColumn.CHANNEL, DirectoryColumn.NUMBER));

  static DirectoryTable of(ResolvedSystem resolved) {
    List<String> headings = new ArrayList<>(List.of("Name", "Label", "Address", "Tones (Hz)"));
    resolved.encoders().forEach(configured -> headings.add("Dial on " + configured.name()));
    headings.add(DirectoryColumn.KIND);
    FURTHER.forEach(column -> headings.add(column.heading()));
    return new DirectoryTable(
        headings,
        DiallingDirectory.of(resolved).stream().map(entry -> row(entry, resolved)).toList());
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

  private static TableRow row(DiallingDirectory.DirectoryEntry entry, ResolvedSystem resolved) {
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
                        + (held.isEmpty() ? "" : "(" + joined(held, "; ", HeldAddress::text) + ")"),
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
    cells.add(target.kind().word());
    FURTHER.forEach(column -> cells.add(cell(column, target, program)));
    return new TableRow(cells, () -> CurrentSystem.get().select(target.source()));
  }

  private static String cell(
      DirectoryColumn column, PagingTarget target, Optional<PagerProgram> program) {
    Optional<Pager> pager =
        Optional.of(target.source()).filter(Pager.class::isInstance).map(Pager.class::cast);
    Optional<String> text =
        switch (column) {
          case CHANNEL ->
              program
                  .map(known -> joined(known.channels(), ", ", HeldChannel::name))
                  .or(() -> target.channel().map(Channel::getName));
          case MEMBERSHIP -> Optional.of(joined(membership(target), ", ", SourceSyntax::name));
          case TYPE ->
              pager
                  .map(Pager::getType)
                  .map(PagerType::getName)
                  .or(() -> pager.flatMap(MakeRegistry::of).map(DeviceMake::make));
          case SERIAL -> pager.map(Pager::getSerialNumber);
          case OWNER -> pager.map(Pager::getOwner);
          case COUNT -> pager.map(Pager::getCount).map(String::valueOf);
          default -> target.number();
        };
    return text.orElse("");
  }

  private static List<String> membership(PagingTarget target) {
    return switch (target.kind()) {
      case PAGER -> target.groups();
      case GROUP -> target.pagers().stream().map(Pager::getName).toList();
      case STACK -> target.entries().stream().map(PagingTarget::name).toList();
    };
  }

  private static <T> String joined(List<T> things, String between, Function<T, String> text) {
    return things.stream()
        .map(text)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(between));
  }
}

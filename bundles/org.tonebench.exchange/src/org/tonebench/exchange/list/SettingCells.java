package org.tonebench.exchange.list;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Tolerance;

/** Reads what a row says of a pager, group or stack besides its addresses and channels. */
record SettingCells(ListRow line, SystemDraft draft) {
  /** In the language. */
  List<String> of(PagingTarget.TargetKind kind, List<ImportedAddress> addresses) {
    Stream<Optional<String>> settings =
        switch (kind) {
          case PAGER ->
              Stream.of(
                  text(ListField.SERIAL),
                  text(ListField.OWNER),
                  line.read(ListField.COUNT, SettingCells::count, draft)
                      .filter(count -> !count.equals("1"))
                      .map(count -> "count " + count),
                  flag(ListField.LOCKED, "locked"),
                  number(ListField.NUMBER),
                  flag(ListField.ANALOG, "analog"),
                  flag(ListField.CARRIER_SQUELCH, "carrier-squelch"),
                  line.read(ListField.TOLERANCE, cell -> tolerance(cell, addresses), draft)
                      .map(share -> "tolerance " + share),
                  line.read(ListField.TONE_SHARE, CellNumbers::share, draft)
                      .map(share -> "tone-share " + share),
                  time(ListField.GAP_SLACK));
          case GROUP -> Stream.of(flag(ListField.LOCKED, "locked"), number(ListField.NUMBER));
          case STACK -> Stream.of(time(ListField.GAP), number(ListField.NUMBER));
        };
    return settings.flatMap(Optional::stream).toList();
  }

  /** Those of the group that a pager's row names. */
  List<String> ofItsGroup() {
    return Stream.of(flag(ListField.GROUP_LOCKED, "locked"), number(ListField.GROUP_NUMBER))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The name of its pager type, or empty. A column headed Type may hold formats or models. */
  String type() {
    String model = line.typed(ListField.MODEL);
    if (model.isEmpty()
        && line.header().headingKey(ListField.FORMAT).equals("type")
        && !AddressCells.namesFormat(line.get(ListField.FORMAT))) {
      model = line.typed(ListField.FORMAT);
    }
    return CellNumbers.isNothing(model) ? "" : draft.pagerType(line.place(), model);
  }

  private Tolerance tolerance(String cell, List<ImportedAddress> addresses) {
    Optional<CellNumbers.MeasuredNumber> hertz =
        CellNumbers.measure(cell, false).filter(number -> number.unit().equals("hz"));
    if (hertz.isEmpty()) {
      return CellNumbers.tolerance(cell);
    }
    Tolerance share =
        CellNumbers.tolerance(
            hertz.get().value(),
            addresses.stream()
                .flatMap(
                    address ->
                        address instanceof ImportedAddress.ToneAddress pair
                            ? pair.tones().stream()
                            : ((ImportedAddress.WrittenAddress) address).tones().stream())
                .toList());
    draft.note(
        ExchangeNote.info("its tolerance in hertz became a share of its lowest tone")
            .at(line.place()));
    return share;
  }

  private Optional<String> text(ListField field) {
    return Optional.of(line.typed(field))
        .filter(cell -> !cell.matches("(?i)[-–—]*|n/a|none"))
        .map(cell -> field.id() + " " + SourceSyntax.quoted(cell));
  }

  private Optional<String> time(ListField field) {
    return Optional.of(line.get(field))
        .flatMap(cell -> line.read(field, cell, CellNumbers::time, draft))
        .map(time -> field.id() + " " + Durations.text(time));
  }

  private Optional<String> number(ListField field) {
    return Optional.of(line.get(field))
        .filter(cell -> cell.matches("0+") || !CellNumbers.isNothing(cell))
        .map(cell -> "number " + SourceSyntax.keys(CellNumbers.digits(cell)));
  }

  private Optional<String> flag(ListField field, String keyword) {
    return line.read(
            field,
            cell ->
                ListField.key(cell).equals(ListField.key(keyword))
                    || CellLists.ticked(cell)
                        .orElseThrow(
                            () -> new Refusal(SystemDraft.excerpt(cell) + " is not yes or no")),
            draft)
        .filter(set -> set)
        .map(set -> keyword);
  }

  private static String count(String cell) {
    String digits = CellNumbers.digits(cell);
    if (!digits.matches("\\d{1,9}")) {
      throw new Refusal(SystemDraft.excerpt(cell) + " is not a whole number");
    }
    return digits;
  }
}

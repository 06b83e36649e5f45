package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.draft.UntrustedText;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.guard.GuardNames;

/** Reads the channels of a row. */
final class ChannelCells {
  private static final Pattern NO_GUARD = Pattern.compile("(?i)csq?|carrier( squelch)?");
  private static final Pattern BETWEEN_FREQUENCIES = Pattern.compile(" ?[;/] ?|, (?=\\d{2,3}[.])");

  private final SystemDraft draft;
  private final boolean exported;
  private final Set<String> known;
  private final Map<String, String> paths = new HashMap<>();

  /** In an {@code exported} list the Channel cell is one name, whatever it has in it. */
  ChannelCells(List<ListRow> lines, boolean exported, SystemDraft draft) {
    this.draft = draft;
    this.exported = exported;
    known = ListRow.nameKeys(lines, ListField.CHANNEL);
  }

  /** The frequency, guard and the rest of a row are those of its first channel. */
  List<ImportedChannel> of(ListRow line) {
    List<String> names = new ArrayList<>();
    List<String> frequencies =
        line.value(ListField.FREQUENCY)
            .map(cell -> List.of(BETWEEN_FREQUENCIES.split(cell)))
            .orElse(List.of());
    for (String cell : line.all(ListField.CHANNEL)) {
      if (!cell.isEmpty()) {
        names.addAll(
            exported
                ? List.of(cell)
                : CellLists.names(cell, Set.of(), known).stream()
                    .map(name -> draft.channelName(line.place(), CellLists.nameKey(name), name))
                    .toList());
      }
    }
    names.addAll(ImportedEntry.membersIn(line.typed(ListField.FURTHER_CHANNELS)));
    List<ImportedChannel> channels = new ArrayList<>();
    for (int i = 0; i < Math.max(1, Math.max(names.size(), frequencies.size())); i++) {
      String name = i < names.size() ? names.get(i) : "";
      // A list with one column for a channel often has its frequency there.
      boolean inName =
          !exported && i >= frequencies.size() && name.matches("(?i)\\d{2,3}\\.\\d{2,5}( ?mhz)?");
      List<String> settings = new ArrayList<>();
      line.read(
              ListField.FREQUENCY,
              inName ? name : i < frequencies.size() ? frequencies.get(i) : "",
              CellNumbers::carrier,
              draft)
          .ifPresent(frequency -> settings.add("frequency " + frequency));
      if (i == 0) {
        settings.addAll(settings(line));
      }
      if (!name.isEmpty() || !settings.isEmpty()) {
        channels.add(new ImportedChannel(inName ? "" : name, settings));
      }
    }
    return channels;
  }

  private List<String> settings(ListRow line) {
    return Stream.of(
            line.value(ListField.GUARD)
                .filter(cell -> !NO_GUARD.matcher(cell).matches())
                .flatMap(cell -> line.read(ListField.GUARD, ChannelCells::guard, draft))
                .map(guard -> "guard " + guard.text()),
            line.read(ListField.BANDWIDTH, ChannelCells::bandwidth, draft)
                .map(width -> "bandwidth " + width),
            line.read(ListField.VOCODER, ChannelCells::vocoder, draft)
                .map(word -> "vocoder " + word),
            line.read(
                ListField.PATH, cell -> paths.computeIfAbsent(cell, UntrustedText::path), draft))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Frequency directories put the kind last: 100.0 PL, 023 DPL. */
  private static Guard guard(String cell) {
    return GuardNames.parse(
        cell.replace(',', '.').replaceFirst("(?i)^(\\d.*?) ?(d?pl|dcs|ctcss)$", "$2 $1"));
  }

  /** A bare number is kilohertz, unless no channel is that wide. */
  private static String bandwidth(String cell) {
    double kilohertz =
        switch (ListField.key(cell)) {
          case "narrow", "narrowband", "n", "nfm", "fmn" -> 12.5;
          case "wide", "wideband", "w" -> 25;
          default ->
              CellNumbers.measure(cell, false)
                  .filter(width -> width.unit().matches("k|k?hz|"))
                  .map(width -> width.value() >= 1000 ? width.value() / 1000 : width.value())
                  .orElseThrow(
                      () -> new Refusal(SystemDraft.excerpt(cell) + " is not a width in kHz"));
        };
    return Decimals.text(kilohertz, 0, 3) + " kHz";
  }

  private static String vocoder(String cell) {
    return Vocoder.VALUES.stream()
        .filter(known -> known != Vocoder.NONE)
        .map(Vocoder::getLiteral)
        .filter(word -> ListField.key(word).equals(ListField.key(cell)))
        .findFirst()
        .orElseThrow(() -> new Refusal(SystemDraft.excerpt(cell) + " is not a vocoder"));
  }
}

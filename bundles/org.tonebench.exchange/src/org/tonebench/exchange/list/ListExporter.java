package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.fleet.OwnDefinitions;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.exchange.export.ListFacts;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.exchange.table.XlsxWriter;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.path.ChannelWidth;
import org.tonebench.signal.twotone.TimedCode;

/**
 * Writes pagers, groups and stacks as a list, one a row, with every column that importing them
 * needs.
 */
public enum ListExporter implements FileExporter {
  CSV {
    @Override
    FileContent content(List<List<String>> rows) {
      String text = CsvWriter.text(rows);
      // Without the mark, Excel takes UTF-8 for its own code page.
      return FileContent.of((text.chars().allMatch(c -> c < 0x80) ? "" : "\uFEFF") + text);
    }
  },
  XLSX {
    @Override
    FileContent content(List<List<String>> rows) {
      return XlsxWriter.of("Pagers", rows);
    }
  };

  /** The kind of a row that goes on with a list of members too long for one cell. */
  static final String MORE_MEMBERS = "more members";

  /** The kind of a row that describes a channel. */
  static final String CHANNEL_ROW = "channel";

  private static final int MEMBERS_CHARACTERS = XlsxWriter.MAX_CELL_CHARACTERS / 2;
  private static final Set<ListField> ALWAYS =
      Set.of(ListField.NAME, ListField.LABEL, ListField.KIND, ListField.ADDRESS);

  abstract FileContent content(List<List<String>> rows);

  @Override
  public FileKind kind() {
    return this == CSV ? FileKind.CSV : FileKind.XLSX;
  }

  @Override
  public String extension() {
    return kind().id();
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    var system = new ExportView(parsed);
    List<Map<ListField, String>> rows = new ArrayList<>();
    system.resolved().targets().forEach(target -> rows.addAll(rows(system, target)));
    rows.addAll(otherChannels(system, rows));
    List<ListField> fields =
        Stream.of(ListField.values())
            .filter(
                field ->
                    ALWAYS.contains(field) || rows.stream().anyMatch(row -> row.containsKey(field)))
            .toList();
    List<List<String>> table =
        new ArrayList<>(List.of(fields.stream().map(ListField::heading).toList()));
    rows.forEach(
        row -> table.add(fields.stream().map(field -> row.getOrDefault(field, "")).toList()));
    List<String> made =
        system.resolved().targets().stream()
            .filter(
                target ->
                    target.kind() == PagingTarget.TargetKind.PAGER
                        && system.resolved().receivers().containsKey(target.pagers().get(0)))
            .map(PagingTarget::name)
            .toList();
    List<ExchangeNote> notes = new ArrayList<>();
    if (!made.isEmpty()) {
      notes.add(
          ExchangeNote.warning(
              "a list holds the addresses of "
                  + EnglishText.and(made)
                  + ", but no receiver's make or settings; xmi holds all"));
    }
    List<String> encoders =
        system.resolved().system().all(PagingSystem::getEncoders).stream()
            .map(encoder -> encoder.getName())
            .toList();
    if (!encoders.isEmpty()) {
      notes.add(
          ExchangeNote.info(
              "left out, because a list holds no encoders: " + EnglishText.and(encoders)));
    }
    return new ExportedFile(content(table), notes);
  }

  /** A row for each channel that is no pager's first, and so is described in no other row. */
  private static List<Map<ListField, String>> otherChannels(
      ExportView system, List<Map<ListField, String>> rows) {
    Set<String> described =
        rows.stream()
            .map(row -> row.getOrDefault(ListField.CHANNEL, ""))
            .collect(Collectors.toSet());
    List<Map<ListField, String>> others = new ArrayList<>();
    for (Channel channel : system.resolved().system().all(PagingSystem::getChannels)) {
      if (!described.contains(channel.getName())) {
        Map<ListField, String> row = new EnumMap<>(Map.of(ListField.KIND, CHANNEL_ROW));
        describe(channel, row);
        row.values().removeIf(String::isEmpty);
        others.add(row);
      }
    }
    return others;
  }

  private static List<Map<ListField, String>> rows(ExportView system, PagingTarget target) {
    Map<ListField, String> row =
        new EnumMap<>(
            Map.of(
                ListField.NAME,
                target.name(),
                ListField.KIND,
                target.kind().word(),
                ListField.ADDRESS,
                String.join("; ", ExportView.addresses(target))));
    row.put(ListField.LABEL, target.label());
    target.addresses().stream().findFirst().ifPresent(address -> describe(address, row));
    if (target.kind() == PagingTarget.TargetKind.STACK) {
      row.put(ListField.GAP, Durations.text(target.gap()));
    } else {
      target
          .channel()
          .or(
              () ->
                  target.source() instanceof OnChannel on
                      ? system.resolved().system().channelOf(on)
                      : Optional.empty())
          .ifPresent(channel -> describe(channel, row));
    }
    describe(
        system.limits(target),
        target.source() instanceof Pager pager ? pager.getType() : null,
        row);
    row.putAll(ListFacts.of(target));
    row.put(ListField.AGENCY, Objects.toString(system.resolved().system().root().getTitle(), ""));
    row.put(
        ListField.DEFINITIONS,
        OwnDefinitions.neededBy(
            Stream.concat(
                Stream.of(target.source()),
                target.addresses().stream().map(PagedAddress::source))));
    row.values().removeIf(String::isEmpty);
    List<Map<ListField, String>> rows = new ArrayList<>(List.of(row));
    var members = new StringJoiner(", ");
    for (String member : ExportView.members(target)) {
      if (members.length() > MEMBERS_CHARACTERS) {
        rows.get(rows.size() - 1).put(ListField.MEMBERS, members.toString());
        Map<ListField, String> more = new EnumMap<>(row);
        more.keySet().retainAll(Set.of(ListField.NAME, ListField.AGENCY));
        more.put(ListField.KIND, MORE_MEMBERS);
        rows.add(more);
        members = new StringJoiner(", ");
      }
      members.add(member);
    }
    if (target.kind() != PagingTarget.TargetKind.PAGER) {
      rows.get(rows.size() - 1).put(ListField.MEMBERS, members.toString());
    }
    return rows;
  }

  /** The address again, in the columns that people sort and search by. */
  private static void describe(PagedAddress address, Map<ListField, String> row) {
    PagerCode code = address.code();
    row.put(ListField.FORMAT, code.format());
    row.put(
        ListField.CAPCODE,
        code.digits().isEmpty() && address.source() instanceof Address written
            ? Objects.toString(written.getCapcode(), "")
            : code.digits());
    List<ListField> columns =
        !(code instanceof TimedCode)
            ? List.of()
            : code.tones().size() == 1
                ? List.of(ListField.LONG_TONE)
                : List.of(ListField.TONE_A, ListField.TONE_B);
    for (int i = 0; i < columns.size(); i++) {
      row.put(columns.get(i), Decimals.text(code.tones().get(i).hertz(), 1, 3));
    }
  }

  private static void describe(Channel channel, Map<ListField, String> row) {
    row.put(ListField.CHANNEL, channel.getName());
    row.put(ListField.FREQUENCY, Objects.toString(channel.getFrequency(), ""));
    row.put(ListField.GUARD, ChannelGuards.of(Optional.of(channel)).map(Guard::text).orElse(""));
    row.put(
        ListField.BANDWIDTH,
        ChannelPaths.width(Optional.of(channel)).map(ChannelWidth::text).orElse(""));
    if (channel.getPath() != null) {
      row.put(ListField.PATH, ExportView.written(channel.getPath()).replaceAll("[{}]", "").strip());
    }
    row.put(
        ListField.VOCODER,
        channel.getVocoder() == Vocoder.NONE ? "" : channel.getVocoder().getLiteral());
  }

  /** A limit that its type sets is written even where it is the default, which then overrules. */
  private static void describe(
      DecoderTolerances limits, @Nullable PagerType type, Map<ListField, String> row) {
    if (!limits.tolerance().equals(DecoderTolerances.DEFAULT.tolerance())
        || type != null && type.getTolerance() != null) {
      row.put(ListField.TOLERANCE, limits.tolerance().toString());
    }
    if (limits.toneShare() != DecoderTolerances.DEFAULT.toneShare()
        || type != null && type.getToneShare() != null) {
      row.put(ListField.TONE_SHARE, new Tolerance(limits.toneShare() * 100).toString());
    }
    if (!limits.gapSlack().equals(DecoderTolerances.DEFAULT.gapSlack())
        || type != null && type.getGapSlack() != null) {
      row.put(ListField.GAP_SLACK, Durations.text(limits.gapSlack()));
    }
  }
}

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
import org.tonebench.analysis.Target;
import org.tonebench.devices.Destination;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.Exported;
import org.tonebench.exchange.Exporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Roster;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.XlsxWriter;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Vocoder;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * Writes pagers, groups and stacks as a list, one a row, with every column that importing them
 * needs.
 */
public enum ListExporter implements Exporter {
  CSV {
    @Override
    Content content(List<List<String>> rows) {
      String text = CsvWriter.text(rows);
      // Without the mark, Excel takes UTF-8 for its own code page.
      return Content.of((text.chars().allMatch(c -> c < 0x80) ? "" : "\uFEFF") + text);
    }
  },
  XLSX {
    @Override
    Content content(List<List<String>> rows) {
      return XlsxWriter.of("Pagers", rows);
    }
  };

  /** The kind of a row that goes on with a list of members too long for one cell. */
  static final String MORE_MEMBERS = "more members";

  private static final int MEMBERS_CHARACTERS = XlsxWriter.MAX_CELL_CHARACTERS / 2;
  private static final Set<Field> ALWAYS =
      Set.of(Field.NAME, Field.LABEL, Field.KIND, Field.ADDRESS);

  abstract Content content(List<List<String>> rows);

  @Override
  public FileKind kind() {
    return this == CSV ? FileKind.CSV : FileKind.XLSX;
  }

  @Override
  public String extension() {
    return kind().id();
  }

  @Override
  public Exported write(Source source) {
    var roster = new Roster(source);
    List<Map<Field, String>> rows =
        roster.network().targets().stream()
            .flatMap(target -> rows(roster, target).stream())
            .toList();
    List<Field> fields =
        Stream.of(Field.values())
            .filter(
                field ->
                    ALWAYS.contains(field) || rows.stream().anyMatch(row -> row.containsKey(field)))
            .toList();
    List<List<String>> table =
        new ArrayList<>(List.of(fields.stream().map(Field::heading).toList()));
    rows.forEach(
        row -> table.add(fields.stream().map(field -> row.getOrDefault(field, "")).toList()));
    List<String> made =
        roster.network().targets().stream()
            .filter(
                target ->
                    target.kind() == Target.Kind.PAGER
                        && roster.network().receivers().containsKey(target.pagers().get(0)))
            .map(Target::name)
            .toList();
    List<Note> notes = new ArrayList<>();
    if (!made.isEmpty()) {
      notes.add(
          Note.warning(
              "a list holds the addresses of "
                  + Words.and(made)
                  + ", but no receiver's make or settings; xmi holds all"));
    }
    Set<String> used =
        rows.stream().map(row -> row.getOrDefault(Field.CHANNEL, "")).collect(Collectors.toSet());
    List<String> empty =
        roster.network().system().all(PagingSystem::getChannels).stream()
            .map(Channel::getName)
            .filter(name -> !used.contains(name))
            .toList();
    Roster.leftOut(empty, "a list holds only the channels of its pagers").forEach(notes::add);
    return new Exported(content(table), notes);
  }

  private static List<Map<Field, String>> rows(Roster roster, Target target) {
    Map<Field, String> row =
        new EnumMap<>(
            Map.of(
                Field.NAME,
                target.name(),
                Field.KIND,
                target.kind().word(),
                Field.ADDRESS,
                String.join("; ", Roster.addresses(target))));
    row.put(Field.LABEL, target.label());
    target.addresses().stream().findFirst().ifPresent(address -> describe(address, row));
    if (target.kind() == Target.Kind.STACK) {
      row.put(Field.GAP, Durations.text(target.gap()));
    } else {
      target
          .channel()
          .or(
              () ->
                  target.source() instanceof OnChannel on
                      ? roster.network().system().channelOf(on)
                      : Optional.empty())
          .ifPresent(channel -> describe(channel, row));
    }
    describe(roster.limits(target), row);
    row.put(Field.AGENCY, Objects.toString(roster.network().system().root().getTitle(), ""));
    row.put(Field.DEFINITIONS, Roster.definitions(target));
    row.values().removeIf(String::isEmpty);
    List<Map<Field, String>> rows = new ArrayList<>(List.of(row));
    var members = new StringJoiner(", ");
    for (String member : Roster.members(target)) {
      if (members.length() > MEMBERS_CHARACTERS) {
        rows.get(rows.size() - 1).put(Field.MEMBERS, members.toString());
        Map<Field, String> more = new EnumMap<>(row);
        more.keySet().retainAll(Set.of(Field.NAME, Field.AGENCY));
        more.put(Field.KIND, MORE_MEMBERS);
        rows.add(more);
        members = new StringJoiner(", ");
      }
      members.add(member);
    }
    if (target.kind() != Target.Kind.PAGER) {
      rows.get(rows.size() - 1).put(Field.MEMBERS, members.toString());
    }
    return rows;
  }

  /** The address again, in the columns that people sort and search by. */
  private static void describe(Destination address, Map<Field, String> row) {
    Code code = address.code();
    row.put(Field.FORMAT, code.format());
    row.put(
        Field.CAPCODE,
        code.digits().isEmpty() && address.source() instanceof Address written
            ? Objects.toString(written.getCapcode(), "")
            : code.digits());
    List<Field> columns =
        Map.of(
                TwoToneCode.FORMAT,
                List.of(Field.TONE_A, Field.TONE_B),
                LongToneCode.FORMAT,
                List.of(Field.LONG_TONE))
            .getOrDefault(code.format(), List.of());
    for (int i = 0; i < columns.size(); i++) {
      row.put(columns.get(i), Decimals.text(code.tones().get(i).hertz(), 1, 3));
    }
  }

  private static void describe(Channel channel, Map<Field, String> row) {
    row.put(Field.CHANNEL, channel.getName());
    row.put(Field.FREQUENCY, Objects.toString(channel.getFrequency(), ""));
    row.put(Field.GUARD, Guards.of(Optional.of(channel)).map(Guard::text).orElse(""));
    row.put(
        Field.VOCODER,
        channel.getVocoder() == Vocoder.NONE ? "" : channel.getVocoder().getLiteral());
  }

  private static void describe(Acceptance limits, Map<Field, String> row) {
    if (!limits.tolerance().equals(Acceptance.DEFAULT.tolerance())) {
      row.put(Field.TOLERANCE, limits.tolerance().toString());
    }
    if (limits.toneShare() != Acceptance.DEFAULT.toneShare()) {
      row.put(Field.TONE_SHARE, new Tolerance(limits.toneShare() * 100).toString());
    }
    if (!limits.gapSlack().equals(Acceptance.DEFAULT.gapSlack())) {
      row.put(Field.GAP_SLACK, Durations.text(limits.gapSlack()));
    }
  }
}

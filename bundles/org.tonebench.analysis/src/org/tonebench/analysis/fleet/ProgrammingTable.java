package org.tonebench.analysis.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Decimals;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.Guard;

/** What the pagers hold as a table: a row for each address of each pager. */
public final class ProgrammingTable {
  /** A row's parts. A channel on which a pager holds nothing has a row with no address. */
  private record ProgrammingRow(
      PagerProgram program, int sheet, HeldChannel channel, Optional<HeldAddress> address) {
    Optional<PagingTarget> group() {
      return address.flatMap(HeldAddress::group);
    }

    Optional<Group> declaredGroup() {
      return group()
          .map(PagingTarget::source)
          .filter(Group.class::isInstance)
          .map(Group.class::cast);
    }

    /** Only a pair or a long tone has a tone A. */
    String tone(int index) {
      return address
          .filter(
              held ->
                  held.code().signatures().contains(new CodeSignature.ToneSignature(held.tones())))
          .map(HeldAddress::tones)
          .filter(tones -> index < tones.size() && tones.size() <= 2)
          .map(tones -> Decimals.text(tones.get(index).hertz(), 1, 3))
          .orElse("");
    }
  }

  private record ProgrammingColumn(String heading, Function<ProgrammingRow, String> cell) {}

  private static final List<ProgrammingColumn> COLUMNS =
      List.of(
          new ProgrammingColumn("Pager", row -> row.program().name()),
          new ProgrammingColumn("Label", row -> row.program().label()),
          new ProgrammingColumn("Model", row -> row.program().model()),
          new ProgrammingColumn("Serial", row -> row.program().serial()),
          new ProgrammingColumn("Owner", row -> row.program().owner()),
          new ProgrammingColumn("Number", row -> row.program().number()),
          new ProgrammingColumn("Count", row -> String.valueOf(row.program().count())),
          new ProgrammingColumn("Sheet", row -> String.valueOf(row.sheet())),
          new ProgrammingColumn("Channel", row -> row.channel().name()),
          new ProgrammingColumn("Frequency", row -> text(row.channel().frequency())),
          new ProgrammingColumn("Bandwidth", row -> row.channel().bandwidthText()),
          new ProgrammingColumn("Guard", row -> text(row.channel().guard().map(Guard::text))),
          new ProgrammingColumn("Vocoder", row -> row.channel().vocoder()),
          new ProgrammingColumn("Purpose", row -> text(row.address().map(HeldAddress::purpose))),
          new ProgrammingColumn("Address", row -> text(row.address().map(HeldAddress::text))),
          new ProgrammingColumn("Tone A", row -> row.tone(0)),
          new ProgrammingColumn("Tone B", row -> row.tone(1)),
          new ProgrammingColumn("Lengths", row -> text(row.address().map(HeldAddress::lengths))),
          new ProgrammingColumn("Group", row -> text(row.group().map(PagingTarget::name))),
          new ProgrammingColumn("Group Label", row -> text(row.group().map(PagingTarget::label))),
          new ProgrammingColumn(
              "Group Number", row -> text(row.declaredGroup().map(Group::getNumber))),
          new ProgrammingColumn(
              "Group Locked", row -> yes(row.declaredGroup().filter(Group::isLocked).isPresent())),
          new ProgrammingColumn("Locked", row -> yes(row.program().pager().isLocked())),
          new ProgrammingColumn("Analog", row -> yes(row.program().pager().isAnalog())),
          new ProgrammingColumn(
              "Carrier Squelch", row -> yes(row.program().pager().isCarrierSquelch())),
          new ProgrammingColumn(
              "Definitions",
              row ->
                  OwnDefinitions.neededBy(
                      Stream.concat(
                          Stream.of(row.program().pager()),
                          row.address().map(HeldAddress::source).stream()))));

  private ProgrammingTable() {}

  /** The headings first. */
  public static List<List<String>> rows(ResolvedSystem resolved) {
    PagerFleet fleet = PagerFleet.of(resolved);
    Map<Pager, Integer> sheetOf = new HashMap<>();
    List<List<PagerProgram>> sheets = fleet.sheetsFor(fleet.programs());
    for (int at = 0; at < sheets.size(); at++) {
      for (PagerProgram program : sheets.get(at)) {
        sheetOf.put(program.pager(), at + 1);
      }
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(COLUMNS.stream().map(ProgrammingColumn::heading).toList());
    for (PagerProgram program : fleet.programs()) {
      int sheet = sheetOf.getOrDefault(program.pager(), 0);
      for (HeldChannel channel : program.channels()) {
        if (channel.addresses().isEmpty()) {
          rows.add(cells(new ProgrammingRow(program, sheet, channel, Optional.empty())));
        }
        channel
            .addresses()
            .forEach(
                address ->
                    rows.add(
                        cells(new ProgrammingRow(program, sheet, channel, Optional.of(address)))));
      }
    }
    return rows;
  }

  private static List<String> cells(ProgrammingRow row) {
    return COLUMNS.stream().map(column -> column.cell().apply(row)).toList();
  }

  private static String text(Optional<?> value) {
    return value.map(String::valueOf).orElse("");
  }

  private static String yes(boolean set) {
    return set ? "yes" : "";
  }
}

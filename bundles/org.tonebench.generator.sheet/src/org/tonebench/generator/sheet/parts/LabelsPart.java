package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.LabelGrid;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/** A label for each pager, with what it holds. */
final class LabelsPart {
  private LabelsPart() {}

  static Optional<SheetChapter> of(
      ResolvedSystem resolved, List<DiallingDirectory.DirectoryEntry> entries) {
    List<TableCell> labels = new ArrayList<>();
    for (DiallingDirectory.DirectoryEntry entry : entries) {
      PagerFleet.of(resolved)
          .programOf(entry.target())
          .ifPresent(
              program -> {
                for (int unit = 1;
                    unit <= Math.min(program.count(), ProgrammingPart.MOST_UNITS);
                    unit++) {
                  labels.add(label(program, unit, entry));
                }
              });
    }
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SheetChapter(
                "Pager labels", SheetSection.Readers.SHOP, List.of(LabelGrid.of(labels))));
  }

  private static TableCell label(
      PagerProgram program, int unit, DiallingDirectory.DirectoryEntry entry) {
    TableCell label =
        TableCell.of(
                TableCell.CellStyle.STRONG,
                program.label().isBlank() ? program.name() : program.label())
            .and(
                TableCell.CellStyle.ASIDE,
                joined(
                    program.count() > 1 ? unit + " of " + program.count() : "",
                    unit == 1 ? program.serial() : "",
                    program.number().isBlank() ? "" : "number " + program.number(),
                    program.model(),
                    program.owner()));
    // Keys that only repeat the pager's name are of no use on the pager.
    String dial =
        entry.dial().stream()
            .filter(keys -> !keys.keys().equals(program.name()))
            .map(keys -> keys.encoder().name() + " " + SheetWording.keys(keys.keys()))
            .collect(Collectors.joining(", "));
    List<String> held = held(program);
    int room = LabelGrid.MOST_LINES - label.lines().size() - (dial.isEmpty() ? 0 : 1);
    for (String line : held.size() <= room ? held : held.subList(0, room - 1)) {
      label = label.and(TableCell.CellStyle.ASIDE, line);
    }
    return label
        .and(
            TableCell.CellStyle.ASIDE,
            held.size() <= room ? "" : "and more: see its programming sheet")
        .and(TableCell.CellStyle.PLAIN, dial);
  }

  /** The code comes first on each line, since a line that is too long loses its end. */
  private static List<String> held(PagerProgram program) {
    List<String> lines = new ArrayList<>();
    for (HeldChannel channel : program.channels()) {
      channel
          .frequency()
          .ifPresent(
              frequency ->
                  lines.add(
                      joined(
                          frequency.toString(),
                          channel.guard().map(guard -> "guard " + guard.text()).orElse(""),
                          channel.name())));
      for (HeldAddress address : channel.addresses()) {
        PagerCode code = address.code();
        if (!(code instanceof TimedCode)) {
          lines.add(address.isOwn() ? address.text() : joined(brief(address), address.purpose()));
        } else if (address.isOwn() && !SheetWording.isInHertz(address.text(), code)) {
          lines.add(address.text());
          lines.add(SheetWording.hertz(code));
        } else {
          lines.add(joined(SheetWording.hertz(code), address.isOwn() ? "" : address.purpose()));
        }
      }
    }
    return lines;
  }

  private static String brief(HeldAddress address) {
    PagerCode code = address.code();
    return code.tones().isEmpty() && !code.digits().isEmpty()
        ? code.format()
            + " "
            + code.digits()
            + (code.function().isPresent() ? " function " + code.function().getAsInt() : "")
        : address.text();
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(", "));
  }
}

package org.tonebench.generator.sheet.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.LabelGrid;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;

/** A label for each pager. */
final class LabelsPart {
  private LabelsPart() {}

  static Optional<SheetChapter> of(List<DiallingDirectory.DirectoryEntry> entries) {
    List<TableCell> labels =
        entries.stream()
            .filter(entry -> entry.target().kind() == PagingTarget.TargetKind.PAGER)
            .map(LabelsPart::label)
            .toList();
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SheetChapter(
                "Pager labels", SheetSection.Readers.INSTALLER, List.of(LabelGrid.of(labels))));
  }

  private static TableCell label(DiallingDirectory.DirectoryEntry entry) {
    PagingTarget pager = entry.target();
    TableCell label =
        TableCell.of(
            TableCell.CellStyle.STRONG, pager.label().isBlank() ? pager.name() : pager.label());
    for (PagedAddress address : pager.addresses().stream().limit(1).toList()) {
      int more = pager.addresses().size() - 1;
      label =
          label
              .and(
                  TableCell.CellStyle.ASIDE,
                  address.text() + (more > 0 ? ", and " + more + " more" : ""))
              .and(
                  TableCell.CellStyle.ASIDE,
                  Stream.of(
                          SheetWording.tones(address),
                          address
                              .channel()
                              .map(Channel::getFrequency)
                              .map(Frequency::toString)
                              .orElse(""))
                      .filter(text -> !text.isEmpty())
                      .collect(Collectors.joining(" on ")));
    }
    return label.and(
        TableCell.CellStyle.PLAIN,
        entry.dial().stream()
            .map(dial -> dial.encoder().name() + " " + SheetWording.keys(dial.keys()))
            .collect(Collectors.joining(", ")));
  }
}

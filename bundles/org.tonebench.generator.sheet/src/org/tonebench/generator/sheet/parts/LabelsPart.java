package org.tonebench.generator.sheet.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.Destination;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.sheet.layout.Cell;
import org.tonebench.generator.sheet.layout.Chapter;
import org.tonebench.generator.sheet.layout.Labels;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;

/** A label for each pager. */
final class LabelsPart {
  private LabelsPart() {}

  static Optional<Chapter> of(List<Directory.Entry> entries) {
    List<Cell> labels =
        entries.stream()
            .filter(entry -> entry.target().kind() == Target.Kind.PAGER)
            .map(LabelsPart::label)
            .toList();
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chapter("Pager labels", Section.Readers.INSTALLER, List.of(Labels.of(labels))));
  }

  private static Cell label(Directory.Entry entry) {
    Target pager = entry.target();
    Cell label = Cell.of(Cell.Style.STRONG, pager.label().isBlank() ? pager.name() : pager.label());
    for (Destination address : pager.addresses().stream().limit(1).toList()) {
      int more = pager.addresses().size() - 1;
      label =
          label
              .and(Cell.Style.ASIDE, address.text() + (more > 0 ? ", and " + more + " more" : ""))
              .and(
                  Cell.Style.ASIDE,
                  Stream.of(
                          Phrases.tones(address),
                          address
                              .channel()
                              .map(Channel::getFrequency)
                              .map(Frequency::toString)
                              .orElse(""))
                      .filter(text -> !text.isEmpty())
                      .collect(Collectors.joining(" on ")));
    }
    return label.and(
        Cell.Style.PLAIN,
        entry.dial().stream()
            .map(dial -> dial.unit().name() + " " + Phrases.keys(dial.keys()))
            .collect(Collectors.joining(", ")));
  }
}

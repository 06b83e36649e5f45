package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.SheetDocument;

/** The sheet's parts, in order. */
public final class SheetOutline {
  private SheetOutline() {}

  public static SheetDocument of(ResolvedSystem resolved, SheetSection.Readers readers) {
    String title = resolved.system().title();
    List<DiallingDirectory.DirectoryEntry> entries = DiallingDirectory.of(resolved);
    SheetChapter directory = DirectoryPart.of(resolved, entries);
    if (readers == SheetSection.Readers.DISPATCHERS) {
      return new SheetDocument(title, "For dispatchers", List.of(directory));
    }
    List<SheetChapter> forShop =
        Stream.of(
                ProgrammingPart.of(resolved),
                DeviceParts.ofReceivers(resolved),
                LabelsPart.of(resolved, entries))
            .flatMap(Optional::stream)
            .toList();
    if (readers == SheetSection.Readers.SHOP) {
      return new SheetDocument(
          title,
          "Pager programming",
          forShop.isEmpty() ? List.of(ProgrammingPart.none()) : forShop);
    }
    List<SheetChapter> chapters =
        new ArrayList<>(List.of(SummaryPart.of(resolved, entries), directory));
    PathPart.of(resolved).ifPresent(chapters::add);
    for (ConfiguredEncoder configured : resolved.encoders()) {
      chapters.add(DeviceParts.of(configured));
      chapters.add(AcceptancePart.of(resolved, configured));
    }
    chapters.addAll(forShop);
    return new SheetDocument(title, "Paging system installation sheet", chapters);
  }
}

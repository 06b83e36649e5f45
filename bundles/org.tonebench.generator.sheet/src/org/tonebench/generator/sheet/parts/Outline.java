package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.sheet.layout.Booklet;
import org.tonebench.generator.sheet.layout.Chapter;

/** The sheet's parts, in order. */
public final class Outline {
  private Outline() {}

  public static Booklet of(Network network, Section.Readers readers) {
    String title = network.system().title();
    List<Directory.Entry> entries = Directory.of(network);
    Chapter directory = DirectoryPart.of(network, entries);
    if (readers == Section.Readers.DISPATCHERS) {
      return new Booklet(title, "Paging system", List.of(directory));
    }
    List<Chapter> chapters = new ArrayList<>(List.of(SummaryPart.of(network, entries), directory));
    for (Unit unit : network.units()) {
      chapters.add(DeviceParts.of(unit));
      chapters.add(AcceptancePart.of(network, unit, entries));
    }
    DeviceParts.ofReceivers(network).ifPresent(chapters::add);
    LabelsPart.of(entries).ifPresent(chapters::add);
    return new Booklet(title, "Paging system installation sheet", chapters);
  }
}

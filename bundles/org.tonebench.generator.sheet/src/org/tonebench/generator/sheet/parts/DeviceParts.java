package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Receiver;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.sheet.layout.Chapter;
import org.tonebench.generator.sheet.layout.Piece;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/** The parts that devices write themselves. */
final class DeviceParts {
  private DeviceParts() {}

  static Chapter of(Unit unit) {
    List<Piece> pieces = new ArrayList<>();
    pieces.add(
        new Piece.Paragraph(
            unit.setup().device().title()
                + unit.channel()
                    .map(
                        channel ->
                            ", on "
                                + Phrases.channel(channel)
                                + Guards.of(unit.channel())
                                    .map(guard -> " with guard " + guard.text())
                                    .orElse(""))
                    .orElse("")
                + "."));
    for (Section section : unit.setup().sheet()) {
      if (section.readers() == Section.Readers.INSTALLER) {
        pieces.add(new Piece.Heading(section.title()));
        pieces.addAll(DeviceBlocks.of(section));
      }
    }
    return new Chapter(
        "Setting up " + Phrases.titled(unit.name(), unit.label()),
        Section.Readers.INSTALLER,
        pieces);
  }

  static Optional<Chapter> ofReceivers(Network network) {
    List<Piece> pieces = new ArrayList<>();
    for (Pager pager : network.system().all(PagingSystem::getPagers)) {
      Optional.ofNullable(network.receivers().get(pager))
          .ifPresent(receiver -> pieces.add(ofReceiver(pager, receiver)));
    }
    return pieces.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chapter("Programming the receivers", Section.Readers.INSTALLER, pieces));
  }

  private static Piece ofReceiver(Pager pager, Receiver receiver) {
    List<Piece> pieces = new ArrayList<>();
    pieces.add(
        new Piece.Heading(
            Phrases.titled(pager.getName(), Objects.toString(pager.getLabel(), ""))
                + ": "
                + receiver.device().title()));
    for (Section section : receiver.sheet()) {
      pieces.add(new Piece.Heading(4, section.title()));
      pieces.addAll(DeviceBlocks.of(section));
    }
    return new Piece.Together(pieces);
  }
}

package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/** The parts of the sheet whose content the devices supply. */
final class DeviceParts {
  private DeviceParts() {}

  static SheetChapter of(ConfiguredEncoder configured) {
    List<PageElement> elements = new ArrayList<>();
    elements.add(
        new PageElement.ParagraphElement(
            configured.configuration().device().title()
                + configured
                    .channel()
                    .map(
                        channel ->
                            ", on "
                                + SheetWording.channel(channel)
                                + ChannelGuards.of(configured.channel())
                                    .map(guard -> " with guard " + guard.text())
                                    .orElse(""))
                    .orElse("")
                + "."));
    for (SheetSection section : configured.configuration().sheet(configured.channel())) {
      if (section.readers() == SheetSection.Readers.INSTALLER) {
        elements.add(new PageElement.HeadingElement(section.title()));
        elements.addAll(DeviceBlocks.of(section));
      }
    }
    return new SheetChapter(
        "Setting up " + SheetWording.titled(configured.name(), configured.label()),
        SheetSection.Readers.INSTALLER,
        elements);
  }

  static Optional<SheetChapter> ofReceivers(ResolvedSystem resolved) {
    List<PageElement> elements = new ArrayList<>();
    for (Pager pager : resolved.system().all(PagingSystem::getPagers)) {
      Optional.ofNullable(resolved.receivers().get(pager))
          .ifPresent(receiver -> elements.add(ofReceiver(pager, receiver)));
    }
    return elements.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SheetChapter("Programming the receivers", SheetSection.Readers.SHOP, elements));
  }

  private static PageElement ofReceiver(Pager pager, ProgrammedReceiver receiver) {
    List<PageElement> elements = new ArrayList<>();
    elements.add(
        new PageElement.HeadingElement(
            SheetWording.titled(pager.getName(), Objects.toString(pager.getLabel(), ""))
                + ": "
                + receiver.device().title()));
    for (SheetSection section : receiver.sheet()) {
      elements.add(new PageElement.HeadingElement(4, section.title()));
      elements.addAll(DeviceBlocks.of(section));
    }
    return new PageElement.KeptTogether(elements);
  }
}

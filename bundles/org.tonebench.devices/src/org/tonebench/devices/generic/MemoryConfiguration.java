package org.tonebench.devices.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PresetCall;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryTables;
import org.tonebench.devices.memory.WrittenSettings;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.system.Encoder;
import org.tonebench.signal.air.Transmission;

/** One encoder whose settings are all in its memory image. */
record MemoryConfiguration(DtmfProgrammedMake device, MemoryImage image, List<Finding> findings)
    implements EncoderConfiguration {
  @Override
  public DialResult dialling(PagedAddress destination) {
    return device.dialling(image, destination.code());
  }

  @Override
  public List<Transmission> keyUps(String keys) {
    return device.send(image, keys, "").stream().toList();
  }

  @Override
  public List<PresetCall> presetCalls() {
    return device.presetCalls(image);
  }

  @Override
  public Optional<MemoryImage> memory() {
    return Optional.of(image);
  }

  @Override
  public Map<String, String> files() {
    return Map.of(KeyScript.TEXT_FILE, KeyScript.of(image).text());
  }

  @Override
  public Encoder model() {
    return WrittenSettings.model(image, device.make());
  }

  @Override
  public InstallerChanges changesFrom(EncoderConfiguration old) {
    if (!(old instanceof MemoryConfiguration before) || before.device != device) {
      return InstallerChanges.inFull("a new " + device.title() + ": set it up in full", this);
    }
    List<String> summary = new ArrayList<>();
    for (MemoryArea area : image.map().areas()) {
      if (image.count(area) == 1) {
        summary.addAll(MemoryTables.differences(before.image, image, area.getSettings()));
      } else {
        IntStream.range(0, image.count(area))
            .filter(
                item ->
                    area.getSettings().stream()
                        .anyMatch(
                            setting ->
                                !before
                                    .image
                                    .find(setting, item)
                                    .equals(image.find(setting, item))))
            .forEach(item -> summary.add(area.getTitle() + " " + item + ": changed"));
      }
    }
    KeyScript script = KeyScript.between(before.image, image);
    return script.commands().isEmpty()
        ? new InstallerChanges(summary, Map.of())
        : InstallerChanges.keyed(summary, script);
  }

  @Override
  public List<SheetSection> sheet() {
    List<SheetSection> sections = new ArrayList<>();
    sections.add(
        SheetSection.forInstaller(
            "Programming",
            new SheetBlock.Paragraph(
                "Key the lines below, or play " + KeyScript.AUDIO_FILE + " into the unit."),
            new SheetBlock.KeySequence(KeyScript.of(image).lines())));
    for (MemoryArea area : image.map().areas()) {
      sections.add(
          SheetSection.forInstaller(
              "Record of the " + area.getTitle() + " settings",
              image.count(area) == 1
                  ? MemoryTables.settings(image, area.getSettings())
                  : MemoryTables.items(image, area)));
    }
    return sections;
  }
}

package org.tonebench.devices.model32;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.Changes;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Dialling;
import org.tonebench.devices.EncoderDevice;
import org.tonebench.devices.Setup;
import org.tonebench.devices.model32.format.Dialler;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Hardware;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.devices.model32.script.Script;
import org.tonebench.devices.model32.settings.Differences;
import org.tonebench.devices.model32.settings.SourceLines;
import org.tonebench.devices.model32.sheet.Fitting;
import org.tonebench.devices.model32.sheet.Instructions;
import org.tonebench.devices.model32.sheet.Records;
import org.tonebench.devices.sheet.Section;
import org.tonebench.model.finding.Finding;

/** One Model 32, set up. Its memory does not change. */
final class Model32Setup implements Setup {
  private final Memory memory;
  private final Hardware hardware;

  /** A script does not say how its terminal is wired and jumpered. */
  private final boolean knowsHardware;

  private final List<Finding> findings;
  private final Dialler dialler;

  Model32Setup(Memory memory, Optional<Hardware> written, List<Finding> findings) {
    this.memory = memory;
    hardware = written.orElseGet(() -> Hardware.forMemory(memory));
    knowsHardware = written.isPresent();
    this.findings = List.copyOf(findings);
    dialler = new Dialler(memory, hardware.directCodes(memory));
  }

  @Override
  public EncoderDevice device() {
    return Model32Family.DEVICE;
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  @Override
  public Dialling dialling(Destination destination) {
    return dialler.dialling(destination);
  }

  @Override
  public String asDialled(String keys) {
    return memory.withSecurityEntry(keys.replaceAll("(?i)\\h|<page>\\h*$", ""));
  }

  @Override
  public boolean invertsData() {
    return memory.isOn(Setting.POLARITY);
  }

  @Override
  public Map<String, String> files() {
    return Map.of(Script.TEXT_FILE, Script.of(memory).text());
  }

  @Override
  public List<String> source() {
    return SourceLines.of(memory, hardware);
  }

  @Override
  public Changes changesFrom(Setup old) {
    if (!(old instanceof Model32Setup before) || before.memory.capacity() != memory.capacity()) {
      return new Changes(
          List.of(
              "a " + memory.capacity() + "-call unit is needed, and must be programmed in full"),
          files());
    }
    List<String> summary =
        new ArrayList<>(
            before.knowsHardware ? Differences.between(before.hardware, hardware) : List.of());
    summary.addAll(Differences.between(before.memory, memory));
    if (before.hardware.moved().contains(BoardJumper.JP11) && !before.memory.equals(memory)) {
      summary.add("jumper JP11 must be in A while the changes are keyed");
    }
    return new Changes(
        summary,
        before.memory.equals(memory)
            ? Map.of()
            : Map.of(
                Script.TEXT_FILE, Script.between(before.memory, before.hardware, memory).text()));
  }

  @Override
  public List<Section> sheet() {
    List<Section> sections = new ArrayList<>(Fitting.of(memory, hardware));
    sections.add(Instructions.programming(memory, hardware));
    sections.addAll(Records.of(memory, hardware));
    sections.add(Instructions.paging(memory, hardware));
    return sections;
  }
}

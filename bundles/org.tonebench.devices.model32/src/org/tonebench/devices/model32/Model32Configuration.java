package org.tonebench.devices.model32;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PresetCall;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.format.Model32KeyUps;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ProgrammingScript;
import org.tonebench.devices.model32.settings.ReadBackModel;
import org.tonebench.devices.model32.settings.TerminalDifferences;
import org.tonebench.devices.model32.sheet.Model32FaultFinding;
import org.tonebench.devices.model32.sheet.Model32Installation;
import org.tonebench.devices.model32.sheet.Model32Instructions;
import org.tonebench.devices.model32.sheet.Model32Levels;
import org.tonebench.devices.model32.sheet.RecordPages;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.signal.air.Transmission;

/** One Model 32, set up. Its memory does not change. */
final class Model32Configuration implements EncoderConfiguration {
  private final TerminalMemory memory;
  private final Model32Hardware hardware;

  /** A script does not say how its terminal is wired and jumpered. */
  private final boolean knowsHardware;

  private final List<Finding> findings;
  private final CodeDialler dialler;

  Model32Configuration(
      TerminalMemory memory, Optional<Model32Hardware> written, List<Finding> findings) {
    this.memory = memory;
    hardware = written.orElseGet(() -> Model32Hardware.forMemory(memory));
    knowsHardware = written.isPresent();
    this.findings = List.copyOf(findings);
    dialler = new CodeDialler(memory, hardware.directCodes(memory));
  }

  @Override
  public EncoderMake device() {
    return Model32Family.DEVICE;
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  @Override
  public DialResult dialling(PagedAddress destination) {
    return dialler.dialling(destination);
  }

  @Override
  public List<Transmission> keyUps(String keys) {
    return Model32KeyUps.of(memory, keys);
  }

  @Override
  public List<PresetCall> presetCalls() {
    return Model32KeyUps.substitutes(memory);
  }

  @Override
  public String asDialled(String keys) {
    return memory.withSecurityEntry(keys.replaceAll("(?i)\\h|<page>\\h*$", ""));
  }

  @Override
  public boolean invertsData() {
    return memory.invertsData();
  }

  @Override
  public Optional<MemoryImage> memory() {
    return Optional.of(memory.image());
  }

  @Override
  public Optional<KeyScript> script() {
    return Optional.of(ProgrammingScript.of(memory));
  }

  @Override
  public Map<String, String> files() {
    return Map.of(KeyScript.TEXT_FILE, ProgrammingScript.of(memory).text());
  }

  @Override
  public Encoder model() {
    return ReadBackModel.of(memory, hardware);
  }

  @Override
  public Object builtAs() {
    return memory.capacity();
  }

  @Override
  public InstallerChanges changesFrom(EncoderConfiguration old) {
    if (!(old instanceof Model32Configuration before)
        || before.memory.capacity() != memory.capacity()) {
      return InstallerChanges.inFull(
          "a " + memory.capacity() + "-call unit is needed, and must be programmed in full", this);
    }
    List<String> summary =
        new ArrayList<>(
            before.knowsHardware
                ? TerminalDifferences.between(before.hardware, hardware)
                : List.of());
    summary.addAll(TerminalDifferences.between(before.memory, memory));
    if (before.hardware.moved().contains(BoardJumper.JP11) && !before.memory.equals(memory)) {
      summary.add("jumper JP11 must be in A while the changes are keyed");
    }
    return before.memory.equals(memory)
        ? new InstallerChanges(summary, Map.of())
        : InstallerChanges.keyed(
            summary, ProgrammingScript.between(before.memory, before.hardware, memory));
  }

  @Override
  public List<SheetSection> sheet() {
    return sheet(Optional.empty());
  }

  @Override
  public List<SheetSection> sheet(Optional<Channel> channel) {
    List<SheetSection> sections = new ArrayList<>(Model32Installation.of(memory, hardware));
    sections.add(Model32Instructions.programming(memory, hardware));
    // The voice level is set with a page, which a new unit cannot send until it is programmed.
    sections.add(Model32Levels.of(memory, hardware, channel));
    sections.add(Model32FaultFinding.of(hardware));
    sections.addAll(RecordPages.of(memory, hardware));
    sections.add(Model32Instructions.paging(memory, hardware));
    return sections;
  }
}

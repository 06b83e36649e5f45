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
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.devices.model32.script.ProgrammingScript;
import org.tonebench.devices.model32.settings.SourceLines;
import org.tonebench.devices.model32.settings.TerminalDifferences;
import org.tonebench.devices.model32.sheet.Model32Installation;
import org.tonebench.devices.model32.sheet.Model32Instructions;
import org.tonebench.devices.model32.sheet.RecordPages;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;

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
  public String asDialled(String keys) {
    return memory.withSecurityEntry(keys.replaceAll("(?i)\\h|<page>\\h*$", ""));
  }

  @Override
  public boolean invertsData() {
    return memory.isOn(TerminalSetting.POLARITY);
  }

  @Override
  public Map<String, String> files() {
    return Map.of(ProgrammingScript.TEXT_FILE, ProgrammingScript.of(memory).text());
  }

  @Override
  public List<String> source() {
    return SourceLines.of(memory, hardware);
  }

  @Override
  public InstallerChanges changesFrom(EncoderConfiguration old) {
    if (!(old instanceof Model32Configuration before)
        || before.memory.capacity() != memory.capacity()) {
      return new InstallerChanges(
          List.of(
              "a " + memory.capacity() + "-call unit is needed, and must be programmed in full"),
          files());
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
    return new InstallerChanges(
        summary,
        before.memory.equals(memory)
            ? Map.of()
            : Map.of(
                ProgrammingScript.TEXT_FILE,
                ProgrammingScript.between(before.memory, before.hardware, memory).text()));
  }

  @Override
  public List<SheetSection> sheet() {
    List<SheetSection> sections = new ArrayList<>(Model32Installation.of(memory, hardware));
    sections.add(Model32Instructions.programming(memory, hardware));
    sections.addAll(RecordPages.of(memory, hardware));
    sections.add(Model32Instructions.paging(memory, hardware));
    return sections;
  }
}

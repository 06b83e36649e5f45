package org.tonebench.devices.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.console.panel.PanelDerivation;
import org.tonebench.devices.console.panel.PanelFinding;
import org.tonebench.devices.console.panel.PanelMemory;
import org.tonebench.devices.console.table.PageTableReader;
import org.tonebench.devices.console.table.PageTableWriter;
import org.tonebench.devices.console.table.TableFile;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.system.Encoder;
import org.tonebench.runtime.panel.PagePanel;

/** Any dispatch console, as the page table that its installer fills in. */
public final class ConsoleMake implements EncoderMake {
  private static final String WORKBOOK = "page-table.xlsx";

  @Override
  public Optional<String> nameJoiner() {
    return Optional.of(PagePanel.JOIN);
  }

  @Override
  public String make() {
    return "Console";
  }

  @Override
  public List<FindingKind> findingKinds() {
    return List.of(PanelFinding.values());
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(PanelMemory.CONSOLE);
  }

  @Override
  public EncoderConfiguration setUp(Encoder encoder, PagingRequirements requirements) {
    return new ConsoleConfiguration(
        this,
        PanelDerivation.of(encoder, PanelMemory.CONSOLE, requirements, any -> true),
        List.of());
  }

  /** A workbook beside the CSV file may be the one that was edited, so the two must agree. */
  @Override
  public EncoderConfiguration read(DeviceFiles files) {
    Optional<EncoderConfiguration> workbook =
        Optional.of(WORKBOOK)
            .filter(files.files()::containsKey)
            .map(name -> configuration(TableFile.at(Path.of(files.pathOf(name)))));
    if (workbook.isPresent() && !files.files().containsKey(PageTableWriter.FILE)) {
      return workbook.get();
    }
    String path = files.pathOf(PageTableWriter.FILE);
    EncoderConfiguration text =
        configuration(TableFile.ofText(files.requiredText(PageTableWriter.FILE), path));
    if (workbook.isPresent() && !text.changesFrom(workbook.get()).summary().isEmpty()) {
      throw new Refusal(
          path + " and " + WORKBOOK + " differ; remove the one that the console does not hold");
    }
    return text;
  }

  @Override
  public Optional<EncoderConfiguration> readBack(Path path) {
    if (Files.isDirectory(path)) {
      return Stream.of(PageTableWriter.FILE, WORKBOOK).map(path::resolve).anyMatch(Files::exists)
          ? Optional.of(read(DeviceFiles.in(path)))
          : Optional.empty();
    }
    return claims(path) ? Optional.of(configuration(TableFile.at(path))) : Optional.empty();
  }

  @Override
  public boolean claims(Path file) {
    return Files.isRegularFile(file)
        && (file.endsWith(PageTableWriter.FILE) || file.endsWith(WORKBOOK) || TableFile.isAt(file));
  }

  @Override
  public EncoderEmulator emulator(DeviceFiles files) {
    return read(files).emulator();
  }

  private EncoderConfiguration configuration(TableFile file) {
    PageTableReader.InstalledTable table = PageTableReader.read(file);
    return new ConsoleConfiguration(this, table.design(), table.assumptions());
  }
}

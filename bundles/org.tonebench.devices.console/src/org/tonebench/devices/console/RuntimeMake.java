package org.tonebench.devices.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.console.jar.EncoderJar;
import org.tonebench.devices.console.jar.JarEmulator;
import org.tonebench.devices.console.panel.PanelDerivation;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.console.panel.PanelMemory;
import org.tonebench.devices.emulate.EmulationProvider;
import org.tonebench.devices.emulate.MakeEmulation;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.system.Encoder;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.StationProfile;

/** The generated encoder.jar at work. Its settings and buttons are stored in the jar. */
public final class RuntimeMake implements EncoderMake, EmulationProvider {
  @Override
  public Optional<String> nameJoiner() {
    return Optional.of(PagePanel.JOIN);
  }

  @Override
  public String make() {
    return "Runtime";
  }

  /** Its findings are those of the Console, which lists them. */
  @Override
  public List<FindingKind> findingKinds() {
    return List.of();
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(PanelMemory.RUNTIME);
  }

  @Override
  public Set<String> sharedFiles() {
    return Set.of(EncoderJar.FILE);
  }

  @Override
  public EncoderConfiguration setUp(Encoder encoder, PagingRequirements requirements) {
    return new RuntimeConfiguration(
        this,
        String.valueOf(encoder.getName()),
        PanelDerivation.of(
            encoder, PanelMemory.RUNTIME, requirements, code -> code.whyNoAudio().isEmpty()));
  }

  @Override
  public EncoderConfiguration read(DeviceFiles files) {
    StationProfile profile = EncoderJar.in(files).profile(files.encoder());
    return new RuntimeConfiguration(
        this,
        profile.name(),
        PanelDesign.installed(PanelMemory.of(profile.settings()), profile.buttons()));
  }

  /** Nobody edits a jar, and it is always made from a system, so there is nothing to import. */
  @Override
  public Optional<EncoderConfiguration> readBack(Path path) {
    return Optional.empty();
  }

  @Override
  public EncoderEmulator emulator(DeviceFiles files) {
    EncoderJar jar = EncoderJar.in(files);
    return new JarEmulator(jar, jar.profile(files.encoder()));
  }

  @Override
  public MakeEmulation emulation() {
    return new RuntimeEmulation();
  }
}

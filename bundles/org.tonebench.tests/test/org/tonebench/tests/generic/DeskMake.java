package org.tonebench.tests.generic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.WrittenSettings;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;

/** A make with settings of every type and no files. The test writes its memory model. */
public final class DeskMake implements EncoderMake {
  @Override
  public String make() {
    return "Desk";
  }

  @Override
  public List<FindingKind> findingKinds() {
    return List.of();
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(MemoryMap.load(DeskMake.class, "desk.xmi"));
  }

  @Override
  public EncoderConfiguration setUp(Encoder encoder, PagingRequirements requirements) {
    List<Finding> findings = new ArrayList<>();
    MemoryImage image =
        WrittenSettings.read((GenericEncoder) encoder, memoryMap().orElseThrow(), findings::add);
    return new DeskConfiguration(this, image, findings);
  }

  @Override
  public EncoderConfiguration read(DeviceFiles files) {
    throw new Refusal("a Desk has no files");
  }

  @Override
  public Optional<EncoderConfiguration> readBack(Path path) {
    return Optional.empty();
  }

  @Override
  public EncoderEmulator emulator(DeviceFiles files) {
    throw new Refusal("a Desk has no emulator");
  }

  private record DeskConfiguration(EncoderMake device, MemoryImage image, List<Finding> findings)
      implements EncoderConfiguration {
    @Override
    public DialResult dialling(PagedAddress destination) {
      return new DialResult.DialKeys(destination.name(), Page.to(destination.code()));
    }

    @Override
    public List<Transmission> keyUps(String keys) {
      return List.of();
    }

    @Override
    public Map<String, String> files() {
      return Map.of();
    }

    @Override
    public Encoder model() {
      return WrittenSettings.model(image, device.make());
    }

    @Override
    public InstallerChanges changesFrom(EncoderConfiguration old) {
      return InstallerChanges.inFull("a Desk is set by hand", this);
    }

    @Override
    public List<SheetSection> sheet() {
      return List.of();
    }
  }
}

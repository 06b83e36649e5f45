package org.tonebench.analysis.cutover;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.FreeStacking;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PresetCall;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Stack;
import org.tonebench.signal.air.Transmission;

/**
 * An encoder that stays set as one version has it, among the pagers of a stage. A make may answer
 * for a strange code with the keys that it would have once it was set again. Here keys count only
 * if they send that code now.
 */
final class InstalledSettings implements EncoderConfiguration {
  private final EncoderConfiguration settings;
  private final Function<String, Optional<PagingTarget>> ownTargets;

  /**
   * Wraps the settings of one version.
   *
   * @param ownTargets for the name of a pager or group, the same one in that version
   */
  InstalledSettings(
      EncoderConfiguration settings, Function<String, Optional<PagingTarget>> ownTargets) {
    this.settings = settings;
    this.ownTargets = ownTargets;
  }

  @Override
  public DialResult dialling(PagedAddress destination) {
    Optional<PagedAddress> own =
        ownTargets.apply(destination.name()).stream()
            .flatMap(target -> target.addresses().stream())
            .filter(address -> address.code().equals(destination.code()))
            .findFirst();
    DialResult result = settings.dialling(own.orElse(destination));
    return own.isEmpty() && result instanceof DialResult.DialKeys keys && !sends(keys)
        ? new DialResult.Unreachable("is not set for it")
        : result;
  }

  private boolean sends(DialResult.DialKeys keys) {
    try {
      return settings.keyUps(keys.keys()).stream()
          .flatMap(keyUp -> keyUp.pages().stream())
          .anyMatch(page -> page.code().equals(keys.sent().code()));
    } catch (Refusal unknownKeys) {
      return false;
    }
  }

  /** Its own version reports them. */
  @Override
  public List<Finding> findings() {
    return List.of();
  }

  @Override
  public EncoderMake device() {
    return settings.device();
  }

  @Override
  public Optional<String> stackKeys(List<PagedAddress> entries) {
    return settings.stackKeys(entries);
  }

  @Override
  public Optional<String> stackKeys(Stack stack, List<PagedAddress> entries) {
    return settings.stackKeys(stack, entries);
  }

  @Override
  public List<Transmission> keyUps(String keys) {
    return settings.keyUps(keys);
  }

  @Override
  public List<PresetCall> presetCalls() {
    return settings.presetCalls();
  }

  @Override
  public Optional<FreeStacking> freeStacking() {
    return settings.freeStacking();
  }

  @Override
  public String asDialled(String keys) {
    return settings.asDialled(keys);
  }

  @Override
  public boolean invertsData() {
    return settings.invertsData();
  }

  @Override
  public Optional<MemoryImage> memory() {
    return settings.memory();
  }

  @Override
  public Map<String, String> files() {
    return settings.files();
  }

  @Override
  public Encoder model() {
    return settings.model();
  }

  @Override
  public EncoderEmulator emulator() {
    return settings.emulator();
  }

  @Override
  public InstallerChanges changesFrom(EncoderConfiguration old) {
    return settings.changesFrom(old);
  }

  @Override
  public List<SheetSection> sheet() {
    return settings.sheet();
  }
}

package org.tonebench.devices.model15;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.FreeStacking;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PresetCall;
import org.tonebench.devices.dip.DipPositions;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.model15.derive.DerivedModel15;
import org.tonebench.devices.model15.emulator.Model15KeyUps;
import org.tonebench.devices.model15.files.OrderWriter;
import org.tonebench.devices.model15.files.SettingsStore;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.WrittenModel15;
import org.tonebench.devices.model15.sheet.Model15Installation;
import org.tonebench.devices.model15.sheet.Model15Instructions;
import org.tonebench.devices.model15.sheet.OrderSheet;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.signal.air.Transmission;

/** One Model 15 with all its settings, derived from a system or read from its files. */
public record Model15Configuration(
    Model15Device device, DerivedModel15 derived, List<String> assumptions)
    implements EncoderConfiguration {
  public Model15Settings settings() {
    return derived.settings();
  }

  @Override
  public List<Finding> findings() {
    return derived.findings();
  }

  @Override
  public DialResult dialling(PagedAddress destination) {
    return settings().dialling(destination);
  }

  @Override
  public Optional<String> stackKeys(List<PagedAddress> entries) {
    return settings().stackKeys(entries);
  }

  @Override
  public List<Transmission> keyUps(String keys) {
    return Model15KeyUps.of(settings(), keys);
  }

  @Override
  public List<PresetCall> presetCalls() {
    return derived.fixedStacks();
  }

  @Override
  public Optional<FreeStacking> freeStacking() {
    return Optional.of(new FreeStacking(settings().stackGap(), Model15Settings.STACK_DEPTH + 1))
        .filter(any -> !settings().autoPage());
  }

  @Override
  public boolean invertsData() {
    return settings().invertsData();
  }

  @Override
  public Map<String, String> files() {
    return new TreeMap<>(
        Map.of(
            device.store().fileName(),
            device.store().write(settings()),
            OrderWriter.FILE,
            OrderWriter.text(settings())));
  }

  @Override
  public Encoder model() {
    return WrittenModel15.of(settings());
  }

  @Override
  public Optional<MemoryImage> memory() {
    return Optional.of(derived.memory());
  }

  @Override
  public Optional<DipPositions> switches() {
    return hasSwitches() ? Optional.of(settings().switches()) : Optional.empty();
  }

  @Override
  public Optional<ModelPlace> placeOf(DipField field) {
    return derived.placeOf(field);
  }

  @Override
  public List<TextEdit> flip(int number) {
    return hasSwitches() ? derived.flip(number) : EncoderConfiguration.super.flip(number);
  }

  @Override
  public InstallerChanges changesFrom(EncoderConfiguration old) {
    if (!(old instanceof Model15Configuration before)
        || before.settings().make() != settings().make()) {
      return new InstallerChanges(
          List.of("replace the " + old.device().title() + " with a " + device.title()), files());
    }
    SettingsStore store = device.store();
    List<String> summary = new ArrayList<>();
    Map<String, String> files = new TreeMap<>();
    List<String> was = OrderWriter.lines(before.settings());
    List<String> is = OrderWriter.lines(settings());
    if (!was.equals(is)) {
      was.stream()
          .filter(line -> !is.contains(line))
          .forEach(line -> summary.add("take off the order: " + line));
      is.stream()
          .filter(line -> !was.contains(line))
          .forEach(line -> summary.add("put on the order: " + line));
      if (summary.isEmpty() && !OrderWriter.same(before.settings(), settings())) {
        summary.add("order it anew: calls or blocks have moved");
      }
      files.put(OrderWriter.FILE, OrderWriter.text(settings()));
    }
    summary.addAll(store.actions(before.settings(), settings()));
    store
        .writeChanges(before.settings(), settings())
        .ifPresent(text -> files.put(store.fileName(), text));
    return summary.isEmpty()
        ? new InstallerChanges(List.of(), Map.of())
        : new InstallerChanges(summary, files);
  }

  @Override
  public List<SheetSection> sheet() {
    return sheet(Optional.empty());
  }

  @Override
  public List<SheetSection> sheet(Optional<Channel> channel) {
    return Stream.of(
            List.of(Model15Instructions.setting(settings()), OrderSheet.of(settings())),
            Model15Installation.of(settings(), channel),
            List.of(Model15Instructions.paging(settings())))
        .flatMap(List::stream)
        .toList();
  }

  private boolean hasSwitches() {
    return settings().make() == Model15Make.MODEL15T;
  }
}

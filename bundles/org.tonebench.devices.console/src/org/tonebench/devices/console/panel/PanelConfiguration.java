package org.tonebench.devices.console.panel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.tonebench.devices.memory.WrittenSettings;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Stack;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.PanelSettings;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;

/** What a Console and a Runtime encoder have in common: buttons that are keyed by name. */
public abstract class PanelConfiguration implements EncoderConfiguration {
  private final EncoderMake make;
  private final PanelDesign design;
  private final ConsoleSteps steps;

  protected PanelConfiguration(EncoderMake make, PanelDesign design) {
    this.make = make;
    this.design = design;
    steps = ConsoleSteps.of(design.memory());
  }

  public PanelDesign design() {
    return design;
  }

  public PagePanel panel() {
    return design.panel();
  }

  @Override
  public EncoderMake device() {
    return make;
  }

  @Override
  public List<Finding> findings() {
    return design.findings();
  }

  /** A code that no pager holds yet gets the button that it would have. */
  @Override
  public DialResult dialling(PagedAddress destination) {
    String name = buttonName(destination);
    if (design.leftOut().contains(PanelDesign.NamedCode.of(destination))) {
      return new DialResult.Unreachable("cannot hold it in its steps");
    }
    if (!design.takesAny() && !name.isEmpty() && panel().named(name).isEmpty()) {
      return new DialResult.Unreachable("does not have " + name + " in its 'pages' list");
    }
    try {
      return new DialResult.DialKeys(name, Page.to(steps.code(destination.code())));
    } catch (Refusal refusal) {
      return new DialResult.Unreachable("cannot hold it in its steps: " + refusal.reason());
    }
  }

  @Override
  public Optional<String> stackKeys(List<PagedAddress> entries) {
    List<String> names = entries.stream().map(this::buttonName).toList();
    return panel().settings().allowsStackOf(names.size())
        ? Optional.of(String.join(PagePanel.JOIN, names)).filter(keys -> presses(keys, names))
        : Optional.empty();
  }

  /** A stack that has no button of its own can still be made on the spot. */
  @Override
  public Optional<String> stackKeys(Stack stack, List<PagedAddress> entries) {
    List<String> names = entries.stream().map(this::buttonName).toList();
    return panel()
        .named(String.valueOf(stack.getName()))
        .filter(
            button -> button instanceof PanelButton.StackButton own && own.entries().equals(names))
        .map(PanelButton::name)
        .or(() -> stackKeys(entries));
  }

  @Override
  public List<Transmission> keyUps(String keys) {
    return List.of(panel().keyUp(panel().pages(panel().pressedBy(keys), ""), true));
  }

  /** A derived panel's buttons are all the system's own. One that was read back may have others. */
  @Override
  public List<PresetCall> presetCalls() {
    return panel().buttons().stream()
        .filter(any -> design.buttonNames().isEmpty())
        .map(button -> new PresetCall(button.name(), "button " + button.name(), Optional.empty()))
        .toList();
  }

  @Override
  public Optional<FreeStacking> freeStacking() {
    PanelSettings settings = panel().settings();
    return Optional.of(
            new FreeStacking(settings.stackGap(), settings.stackLimit().orElse(Integer.MAX_VALUE)))
        .filter(any -> settings.allowsStackOf(2));
  }

  @Override
  public Optional<MemoryImage> memory() {
    return Optional.of(design.memory());
  }

  @Override
  public Encoder model() {
    return WrittenSettings.model(design.memory(), make.make());
  }

  @Override
  public EncoderEmulator emulator() {
    return new PanelEmulator(panel());
  }

  @Override
  public InstallerChanges changesFrom(EncoderConfiguration old) {
    if (!(old instanceof PanelConfiguration before) || !before.make.make().equals(make.make())) {
      return InstallerChanges.inFull("a new " + make.title() + ": set it up in full", this);
    }
    List<String> changes = design.changesFrom(before.design);
    return new InstallerChanges(changes, changes.isEmpty() ? Map.of() : files());
  }

  private String buttonName(PagedAddress address) {
    return design.buttonNames().getOrDefault(PanelDesign.NamedCode.of(address), address.name());
  }

  /** False where another button is itself called A+B, and so takes the keys of A and then B. */
  private boolean presses(String keys, List<String> names) {
    return names.stream().allMatch(name -> panel().named(name).isPresent())
        && panel().pressedBy(keys).stream().map(PanelButton::name).toList().equals(names);
  }
}

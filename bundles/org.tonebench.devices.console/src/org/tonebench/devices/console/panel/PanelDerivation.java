package org.tonebench.devices.console.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tonebench.base.Refusal;
import org.tonebench.devices.OfferedTarget;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.PanelSettings;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** Gives an encoder a button for each address and each stack that it is to hold. */
public final class PanelDerivation {
  private final GenericEncoder encoder;
  private final List<Finding> findings = new ArrayList<>();
  private final MemoryImage memory;
  private final PanelSettings settings;
  private final ConsoleSteps steps;
  private final List<PanelButton> buttons = new ArrayList<>();
  private final Map<PanelDesign.NamedCode, String> buttonNames = new HashMap<>();
  private final Set<PanelDesign.NamedCode> leftOut = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<String> held = new HashSet<>();

  private PanelDerivation(GenericEncoder encoder, MemoryMap map) {
    this.encoder = encoder;
    memory = PanelMemory.read(encoder, map, findings::add);
    settings = PanelMemory.settings(memory);
    steps = ConsoleSteps.of(memory);
  }

  /**
   * The settings that are written, and the buttons that follow from the system.
   *
   * @param sendable whether the make can send a code at all
   */
  public static PanelDesign of(
      Encoder encoder,
      MemoryMap map,
      PagingRequirements requirements,
      Predicate<PagerCode> sendable) {
    return new PanelDerivation((GenericEncoder) encoder, map)
        .derive(requirements.offered().get(), sendable);
  }

  private PanelDesign derive(List<OfferedTarget> targets, Predicate<PagerCode> sendable) {
    targets.forEach(target -> taken.add(target.name()));
    for (OfferedTarget target : targets) {
      for (PagedAddress address : target.addresses()) {
        if (sendable.test(address.code())
            && !buttonNames.containsKey(PanelDesign.NamedCode.of(address))) {
          rounded(address).ifPresent(code -> addPage(target, address, code));
        }
      }
    }
    targets.stream()
        .filter(target -> !target.entries().isEmpty() && held.containsAll(target.entries()))
        .forEach(this::addStack);
    return new PanelDesign(
        memory,
        new PagePanel(settings, buttons),
        buttonNames,
        leftOut,
        encoder.getPages().isEmpty(),
        List.copyOf(findings));
  }

  /** A target's first button has its name, and the further ones are Name-2, Name-3 and so on. */
  private void addPage(OfferedTarget target, PagedAddress address, PagerCode code) {
    boolean first = held.add(target.name());
    String name = target.name();
    for (int count = 2; !first && !taken.add(name); count++) {
      name = target.name() + "-" + count;
    }
    buttonNames.put(PanelDesign.NamedCode.of(address), name);
    buttons.add(
        new PanelButton.PageButton(name, target.label(), first ? target.number() : "", code));
  }

  private Optional<PagerCode> rounded(PagedAddress address) {
    String fault;
    try {
      PagerCode code = steps.code(address.code());
      // A page that is not answered as it is written has a finding of its own.
      if (code.equals(address.code())
          || address.isReachedBy(Page.to(code))
          || !address.isReachedBy(Page.to(address.code()))) {
        return Optional.of(code);
      }
      fault = "it would send " + ButtonText.sends(code) + ", which is not answered";
    } catch (Refusal refusal) {
      fault = refusal.reason();
    }
    leftOut.add(PanelDesign.NamedCode.of(address));
    findings.add(
        Finding.of(
                PanelFinding.CONSOLE_ROUNDING,
                ModelPlace.of(encoder),
                "%s cannot page %s (%s): in steps of %s and %s, %s"
                    .formatted(
                        encoder.getName(),
                        address.name(),
                        ButtonText.sends(address.code()),
                        memory.text(PanelMemory.TONE_STEP),
                        memory.text(PanelMemory.TIME_STEP),
                        fault))
            .about(List.of(encoder.getName(), address.name())));
    return Optional.empty();
  }

  private void addStack(OfferedTarget stack) {
    if (settings.allowsStackOf(stack.entries().size())) {
      buttons.add(
          new PanelButton.StackButton(
              stack.name(),
              stack.label(),
              stack.number(),
              stack.entries(),
              stack.gap().map(steps::pause).orElse(settings.stackGap())));
      return;
    }
    Finding finding =
        Finding.of(
                PanelFinding.STACK_OVER_LIMIT,
                ModelPlace.of(encoder),
                "%s has no button for the stack %s: it has %s pages, and the stack-limit is %s"
                    .formatted(
                        encoder.getName(),
                        stack.name(),
                        stack.entries().size(),
                        settings.stackLimit().orElseThrow()))
            .about(List.of(encoder.getName(), stack.name()));
    findings.add(encoder.getPages().isEmpty() ? finding : finding.as(Severity.ERROR));
  }
}

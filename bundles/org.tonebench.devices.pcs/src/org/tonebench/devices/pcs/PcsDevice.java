package org.tonebench.devices.pcs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Refusal;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.ReceiverMake;
import org.tonebench.devices.emulate.EmulationProvider;
import org.tonebench.devices.emulate.MakeEmulation;
import org.tonebench.devices.emulate.ReceiverEmulation;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.pcs.personality.PcsFinding;
import org.tonebench.devices.pcs.personality.PcsMemory;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.radio.PcsRadio;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;

/** The Ericsson PCS portable radio, with its Type 99 decoder. */
public final class PcsDevice implements ReceiverMake, EmulationProvider {
  @Override
  public String make() {
    return "EricssonPcs";
  }

  @Override
  public String title() {
    return "Ericsson PCS";
  }

  @Override
  public boolean describes(EObject element) {
    return element instanceof EricssonPcs;
  }

  @Override
  public MakeEmulation emulation() {
    return new ReceiverEmulation(
        "Work a radio of a system: page it, press its buttons, let it scan.",
        List.of(
            "ptt [TIME], mon [TIME], up, down, auto-dial N, restart, wait [TIME]",
            "scan, add, delete, home, emergency [TIME]  (4 channels or more)",
            "talk-around, power                         (2 channels)",
            "traffic SLOT [TIME], stranger SLOT [TIME]  (others, with guard or without)"),
        List.of(
            "tonebench emulate EricssonPcs examples/radios.paging Foreman \\",
            "    \"dial Desk 123\" \"ptt 3 s\" mon"));
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(PcsMemory.MAP);
  }

  @Override
  public List<FindingKind> findingKinds() {
    return List.of(PcsFinding.values());
  }

  @Override
  public Optional<String> exampleAddress() {
    return Optional.empty();
  }

  @Override
  public ProgrammedReceiver program(
      Pager pager, List<MonitoredAddress> addresses, WholeSystem system) {
    var radio = (EricssonPcs) pager;
    var findings = new ReceiverFindings();
    PcsPersonality personality = PcsPersonality.of(radio, system, findings);
    List<DecodedCall> calls = DecodedCall.all(radio, personality, addresses, findings);
    if (calls.isEmpty() && findings.all().isEmpty()) {
      placesThatPage(radio, system).forEach(place -> findings.add(cannotBePaged(radio, place)));
    }
    return new ProgrammedPcs(this, personality, calls, findings.all());
  }

  /** A radio that decodes no Type 99 call is faulty only where an encoder or a stack names it. */
  private static Stream<ModelPlace> placesThatPage(Pager radio, WholeSystem system) {
    return Stream.of(
            system.all(PagingSystem::getEncoders).stream()
                .filter(encoder -> encoder.getPages().contains(radio))
                .map(
                    encoder ->
                        new ModelPlace(
                            encoder,
                            SystemPackage.Literals.ENCODER__PAGES,
                            encoder.getPages().indexOf(radio))),
            system.all(PagingSystem::getStacks).stream()
                .flatMap(stack -> stack.getEntries().stream())
                .filter(entry -> entry.getCallee() == radio)
                .map(entry -> ModelPlace.of(entry, SystemPackage.Literals.STACK_ENTRY__CALLEE)),
            system.all(PagingSystem::getEncoders).stream()
                .flatMap(encoder -> encoder.eContents().stream())
                .filter(part -> part.eCrossReferences().contains(radio))
                .map(ModelPlace::of))
        .flatMap(places -> places);
  }

  private static Finding cannotBePaged(Pager radio, ModelPlace place) {
    return Finding.of(
            PcsFinding.PCS_TABLE,
            place,
            radio.getName() + " cannot be paged, since none of its slots decodes a tone table")
        .about(List.of(radio.getName()));
  }

  private record ProgrammedPcs(
      ReceiverMake device,
      PcsPersonality personality,
      List<DecodedCall> calls,
      List<Finding> findings)
      implements ProgrammedReceiver {
    @Override
    public List<MonitoredAddress> monitoredAddresses() {
      return calls.stream().map(DecodedCall::monitored).distinct().toList();
    }

    @Override
    public Optional<MemoryImage> memory() {
      return Optional.of(personality.memory());
    }

    @Override
    public List<SheetSection> sheet() {
      return new PcsSheet(personality, calls).sections();
    }

    @Override
    public ReceiverEmulator switchOn(Optional<MonitoredAddress> awaited) {
      ProgrammedSlot slot =
          calls.stream()
              .filter(call -> awaited.filter(call.monitored()::equals).isPresent())
              .map(DecodedCall::slot)
              .findFirst()
              .or(() -> personality.slots().stream().findFirst())
              .orElseThrow(() -> new Refusal("the radio has no usable slot; run check to see why"));
      return new PcsRadio(personality, slot);
    }
  }
}

package org.tonebench.devices.pcs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Receiver;
import org.tonebench.devices.ReceiverDevice;
import org.tonebench.devices.Watch;
import org.tonebench.devices.handset.Faults;
import org.tonebench.devices.pcs.personality.PcsFinding;
import org.tonebench.devices.pcs.personality.Personality;
import org.tonebench.devices.pcs.personality.Preset;
import org.tonebench.devices.pcs.radio.Radio;
import org.tonebench.devices.sheet.Section;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Place;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.Refusal;

/** The Ericsson PCS portable radio, with its Type 99 decoder. */
public final class PcsDevice implements ReceiverDevice {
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
  public List<FindingKind> findingKinds() {
    return List.of(PcsFinding.values());
  }

  @Override
  public Optional<String> exampleAddress() {
    return Optional.empty();
  }

  @Override
  public Receiver program(Pager pager, List<Watch> plain, WholeSystem system) {
    var radio = (EricssonPcs) pager;
    var faults = new Faults();
    Personality personality = Personality.of(radio, system, faults);
    List<Listening> calls = Listening.all(radio, personality, plain, faults);
    if (calls.isEmpty() && faults.all().isEmpty()) {
      placesThatPage(radio, system).forEach(place -> faults.add(cannotBePaged(radio, place)));
    }
    return new Programmed(this, personality, calls, faults.all());
  }

  /** A radio with no Type 99 is sound, until an encoder or a stack is meant to page it. */
  private static Stream<Place> placesThatPage(Pager radio, WholeSystem system) {
    return Stream.of(
            system.all(PagingSystem::getEncoders).stream()
                .filter(encoder -> encoder.getPages().contains(radio))
                .map(
                    encoder ->
                        new Place(
                            encoder,
                            SystemPackage.Literals.ENCODER__PAGES,
                            encoder.getPages().indexOf(radio))),
            system.all(PagingSystem::getStacks).stream()
                .flatMap(stack -> stack.getEntries().stream())
                .filter(entry -> entry.getCallee() == radio)
                .map(entry -> Place.of(entry, SystemPackage.Literals.STACK_ENTRY__CALLEE)),
            system.all(PagingSystem::getEncoders).stream()
                .flatMap(encoder -> encoder.eContents().stream())
                .filter(part -> part.eCrossReferences().contains(radio))
                .map(Place::of))
        .flatMap(places -> places);
  }

  private static Finding cannotBePaged(Pager radio, Place place) {
    return Finding.of(
            PcsFinding.PCS_TABLE,
            place,
            radio.getName() + " cannot be paged, since none of its slots decodes a tone table")
        .about(List.of(radio.getName()));
  }

  private record Programmed(
      ReceiverDevice device, Personality personality, List<Listening> calls, List<Finding> findings)
      implements Receiver {
    @Override
    public List<Watch> watches() {
      return calls.stream().map(Listening::watch).distinct().toList();
    }

    @Override
    public List<Section> sheet() {
      return new PcsSheet(personality, calls).sections();
    }

    @Override
    public Handset switchOn(Optional<Watch> awaited) {
      Preset slot =
          calls.stream()
              .filter(call -> awaited.filter(call.watch()::equals).isPresent())
              .map(Listening::slot)
              .findFirst()
              .or(() -> personality.slots().stream().findFirst())
              .orElseThrow(() -> new Refusal("the radio has no usable slot; run check to see why"));
      return new Radio(personality, slot);
    }
  }
}

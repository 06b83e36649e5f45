package org.tonebench.devices.tla853;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Receiver;
import org.tonebench.devices.ReceiverDevice;
import org.tonebench.devices.Watch;
import org.tonebench.devices.handset.Faults;
import org.tonebench.devices.sheet.Section;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.receivers.Tla853;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.pocsag.PocsagDetail;

/** The Multitone TLA 853 POCSAG pager. */
public final class Tla853Device implements ReceiverDevice {
  @Override
  public String make() {
    return "Tla853";
  }

  @Override
  public String title() {
    return "Multitone TLA 853";
  }

  @Override
  public boolean describes(EObject element) {
    return element instanceof Tla853;
  }

  @Override
  public List<FindingKind> findingKinds() {
    return List.of(TlaFinding.values());
  }

  @Override
  public Optional<String> exampleAddress() {
    return Optional.of("pocsag 1234567");
  }

  @Override
  public Receiver program(Pager pager, List<Watch> plain, WholeSystem system) {
    var faults = new Faults();
    Eeprom eeprom = Eeprom.of((Tla853) pager, plain, system, faults);
    ImageCheck.run(pager, system, faults);
    List<Watch> watches =
        eeprom.rics().stream()
            .filter(eeprom::listensFor)
            .map(ric -> ric.watch().withRule(new Rule(ric.code(), eeprom.saver())))
            .toList();
    return new Programmed(this, eeprom, watches, faults.all());
  }

  /** A page counts only if the pager finds its preamble whenever it happens to search. */
  private record Rule(PocsagCode code, BatterySaver saver) implements Watch.Rule {
    @Override
    public boolean answers(Reception heard, Acceptance limits) {
      return heard.pages().stream()
          .anyMatch(
              page ->
                  Ric.isFor(code, page)
                      && PocsagDetail.of(page)
                          .filter(detail -> detail.preambleBits() >= saver.surePreamble())
                          .isPresent());
    }
  }

  private record Programmed(
      ReceiverDevice device, Eeprom eeprom, List<Watch> watches, List<Finding> findings)
      implements Receiver {
    @Override
    public List<Section> sheet() {
      return new TlaSheet(eeprom).sections();
    }

    @Override
    public Handset switchOn(Optional<Watch> awaited) {
      if (eeprom.rics().isEmpty()) {
        throw new Refusal("the pager has no usable RIC; run check to see why");
      }
      return new TlaPager(eeprom);
    }
  }
}

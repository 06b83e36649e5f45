package org.tonebench.devices.tla853;

import java.util.List;
import java.util.Optional;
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
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.receivers.Tla853;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.pocsag.PocsagDetail;

/** The Multitone TLA 853 POCSAG pager. */
public final class Tla853Device implements ReceiverMake, EmulationProvider {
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
  public MakeEmulation emulation() {
    return new ReceiverEmulation(
        "Work a pager of a system: page it, read it, see what its battery saver misses.",
        List.of("read, older, beep, vibrate, lamp, wait [TIME], battery-out [TIME]"),
        List.of(
            "tonebench emulate Tla853 examples/radios.paging Porter \\",
            "    \"page Porter preamble 96\" \"page Porter message Gate 4\""));
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(TlaMemory.MAP);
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
  public ProgrammedReceiver program(
      Pager pager, List<MonitoredAddress> addresses, WholeSystem system) {
    var findings = new ReceiverFindings();
    TlaEeprom eeprom = TlaEeprom.of((Tla853) pager, addresses, system, findings);
    ImageCheck.run(pager, system, findings);
    List<MonitoredAddress> monitoredAddresses =
        eeprom.rics().stream()
            .filter(eeprom::listensFor)
            .map(ric -> ric.monitored().withRule(new TlaRule(ric.code(), eeprom.saver())))
            .toList();
    return new ProgrammedTla(this, eeprom, monitoredAddresses, findings.all());
  }

  /** A page counts only if the pager finds its preamble whenever it happens to search. */
  private record TlaRule(PocsagCode code, TlaBatterySaver saver)
      implements MonitoredAddress.AlertRule {
    @Override
    public boolean answers(Reception heard, DecoderTolerances limits) {
      return heard.pages().stream()
          .anyMatch(
              page ->
                  StoredRic.isFor(code, page)
                      && PocsagDetail.of(page)
                          .filter(detail -> detail.preambleBits() >= saver.surePreamble())
                          .isPresent());
    }
  }

  private record ProgrammedTla(
      ReceiverMake device,
      TlaEeprom eeprom,
      List<MonitoredAddress> monitoredAddresses,
      List<Finding> findings)
      implements ProgrammedReceiver {
    @Override
    public Optional<MemoryImage> memory() {
      return Optional.of(eeprom.memory());
    }

    @Override
    public List<SheetSection> sheet() {
      return new TlaSheet(eeprom).sections();
    }

    @Override
    public ReceiverEmulator switchOn(Optional<MonitoredAddress> awaited) {
      if (eeprom.rics().isEmpty()) {
        throw new Refusal("the pager has no usable RIC; run check to see why");
      }
      return new TlaPager(eeprom);
    }
  }
}

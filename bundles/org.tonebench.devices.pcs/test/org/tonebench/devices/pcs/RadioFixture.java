package org.tonebench.devices.pcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.receivers.AutoDial;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.ReceiversFactory;
import org.tonebench.model.receivers.ReceiversPackage.Literals;
import org.tonebench.model.receivers.Slot;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.model.receivers.ToneTable;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemFactory;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/** A radio that is declared as a model, and is switched on at its first step. */
final class RadioFixture {
  private final PagingSystem system = SystemFactory.eINSTANCE.createPagingSystem();
  private final EricssonPcs radio = ReceiversFactory.eINSTANCE.createEricssonPcs();
  private ReceiverEmulator emulator;

  RadioFixture() {
    radio.setName("R");
    system.getPagers().add(radio);
  }

  /** Adds the next slot, on a channel of its own with no guard. */
  RadioFixture openSlot(String frequency) {
    Channel channel = SystemFactory.eINSTANCE.createChannel();
    channel.setName("C" + system.getChannels().size());
    channel.setFrequency(Frequency.valueOf(frequency));
    system.getChannels().add(channel);
    Slot slot = ReceiversFactory.eINSTANCE.createSlot();
    slot.setNumber(radio.getSlots().size() + 1);
    slot.setChannel(channel);
    radio.getSlots().add(slot);
    return this;
  }

  /** Adds the next slot, on a channel of its own with a guard of 100.0 Hz. */
  RadioFixture guardedSlot(String frequency) {
    Channel channel = openSlot(frequency).lastSlot().getChannel();
    channel.setGuard(SystemFactory.eINSTANCE.createChannelGuard());
    channel.getGuard().setTone(new Frequency(100));
    return this;
  }

  /** Makes the last slot decode the individual call of GE capcode 123. */
  RadioFixture withType99() {
    ToneTable table = ReceiversFactory.eINSTANCE.createToneTable();
    table.setNumber(1);
    table.setFormat(TableFormat.GE);
    table.setCapcode("123");
    radio.getTables().add(table);
    return with(Literals.SLOT__TABLE, 1);
  }

  RadioFixture withAutoDial(int number, String keys) {
    AutoDial entry = ReceiversFactory.eINSTANCE.createAutoDial();
    entry.setNumber(number);
    entry.setKeys(keys);
    radio.getAutoDials().add(entry);
    return this;
  }

  /** Sets a feature of the radio, of its scan list or of its last slot. */
  RadioFixture with(EStructuralFeature feature, Object value) {
    EObject owner = feature.getEContainingClass() == Literals.SLOT ? lastSlot() : radio;
    if (feature.getEContainingClass() == Literals.SCAN_LIST) {
      if (radio.getScan() == null) {
        radio.setScan(ReceiversFactory.eINSTANCE.createScanList());
      }
      owner = radio.getScan();
    }
    owner.eSet(feature, value);
    return this;
  }

  ProgrammedReceiver programmed() {
    ProgrammedReceiver programmed =
        new PcsDevice().program(radio, List.of(), new WholeSystem(system));
    assertThat(programmed.findings()).noneMatch(Finding::isError);
    return programmed;
  }

  ReceiverEmulator emulator() {
    if (emulator == null) {
      emulator = programmed().switchOn(Optional.empty());
    }
    return emulator;
  }

  /**
   * What the steps add to the timeline, each as its time in seconds and the event. The step {@code
   * page} sends the radio's individual call, as audio.
   */
  List<String> run(String... steps) {
    int before = emulator().timeline().size();
    for (String step : steps) {
      if (step.equals("page")) {
        page();
      } else {
        emulator.press(step);
      }
    }
    return emulator.timeline().stream()
        .skip(before)
        .map(entry -> Decimals.text(Durations.seconds(entry.time()), 2, 2) + " " + entry.event())
        .toList();
  }

  /** The same without the times, as one text. */
  String events(String... steps) {
    return run(steps).stream().map(line -> line.split(" ", 2)[1]).collect(Collectors.joining("\n"));
  }

  private void page() {
    MonitoredAddress own = programmed().monitoredAddresses().get(0);
    Transmission sent =
        ChannelGuards.keyed(own.channel(), Transmission.of(List.of(Page.to(own.code()))));
    emulator.hear(own.channel(), RadioLink.decode(sent), RadioLink.signal(sent).length());
  }

  private Slot lastSlot() {
    return radio.getSlots().get(radio.getSlots().size() - 1);
  }
}

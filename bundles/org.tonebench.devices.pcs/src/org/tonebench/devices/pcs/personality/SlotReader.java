package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__ANI;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__BUSY_LOCK_OUT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__CHANNEL;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__DECODES;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__NUMBER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__POWER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__RECEIVE;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__RECEIVE_GUARD;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__RECEIVE_ONLY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TABLE;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TAIL_ELIMINATION;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TALK_AROUND;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TRANSMIT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TRANSMIT_GUARD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.ReceiverMemory;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.CallKind;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.PowerLevel;
import org.tonebench.model.receivers.Slot;
import org.tonebench.model.receivers.SlotGuard;
import org.tonebench.model.receivers.ToneTable;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.guard.Ctcss;

/** Reads a radio's slots into its memory. */
record SlotReader(
    EricssonPcs radio,
    List<TableTones> tables,
    WholeSystem system,
    MemoryImage memory,
    ReceiverFindings findings) {
  private static final MemorySetting RECEIVE = PcsMemory.MAP.setting(SLOT__RECEIVE);
  private static final MemorySetting TRANSMIT = PcsMemory.MAP.setting(SLOT__TRANSMIT);
  private static final MemorySetting RECEIVE_GUARD = PcsMemory.MAP.setting(SLOT__RECEIVE_GUARD);
  private static final MemorySetting TRANSMIT_GUARD = PcsMemory.MAP.setting(SLOT__TRANSMIT_GUARD);
  private static final MemorySetting POWER = PcsMemory.MAP.setting(SLOT__POWER);
  private static final MemorySetting TALK_AROUND = PcsMemory.MAP.setting(SLOT__TALK_AROUND);
  private static final MemorySetting BUSY_LOCK_OUT = PcsMemory.MAP.setting(SLOT__BUSY_LOCK_OUT);
  private static final MemorySetting TAIL_ELIMINATION =
      PcsMemory.MAP.setting(SLOT__TAIL_ELIMINATION);
  private static final MemorySetting ANI = PcsMemory.MAP.setting(SLOT__ANI);
  private static final MemorySetting TABLE = PcsMemory.MAP.setting(SLOT__TABLE);
  private static final MemorySetting DECODES = PcsMemory.MAP.setting(SLOT__DECODES);

  /** Whether the slot that another setting names is written; if not, that is reported. */
  static boolean exists(
      EricssonPcs radio, int number, ModelPlace place, ReceiverFindings findings) {
    boolean written =
        radio.getSlots().stream().anyMatch(slot -> Objects.equals(slot.getNumber(), number));
    if (!written) {
      findings.add(PcsFinding.PCS_SLOT, place, radio.getName() + " has no slot " + number);
    }
    return written;
  }

  List<ProgrammedSlot> read() {
    if (radio.getSlots().isEmpty()) {
      findings.add(
          PcsFinding.PCS_SLOT,
          ModelPlace.of(radio),
          radio.getName() + " needs a slot, as in 'slot 1 CHANNEL table 1 decode individual'");
    }
    int capacity = memory.count(PcsMemory.SLOTS);
    Set<Integer> taken = new HashSet<>();
    List<ProgrammedSlot> slots = new ArrayList<>();
    for (Slot slot : radio.getSlots()) {
      int number = Objects.requireNonNullElse(slot.getNumber(), 0);
      if (number < 1 || number > capacity) {
        findings.add(
            PcsFinding.PCS_SLOT,
            ModelPlace.of(slot, SLOT__NUMBER),
            "a radio of " + capacity + " channels has slots 1 to " + capacity + ", not " + number);
      } else if (!taken.add(number)) {
        findings.add(
            PcsFinding.PCS_SLOT,
            ModelPlace.of(slot, SLOT__NUMBER),
            "slot " + number + " is written twice");
      } else {
        read(slot, number).ifPresent(slots::add);
      }
    }
    slots.sort(Comparator.comparingInt(ProgrammedSlot::number));
    return slots;
  }

  /** Empty where its channel is faulty, which is reported elsewhere. */
  private Optional<ProgrammedSlot> read(Slot slot, int number) {
    Optional<Channel> named = Optional.ofNullable(slot.getChannel()).filter(WholeSystem::isLinked);
    Optional<Frequency> receive =
        named.map(Channel::getFrequency).or(() -> Optional.ofNullable(slot.getReceive()));
    if (receive.isEmpty()) {
      return Optional.empty();
    }
    Optional<Guard> ofChannel = ChannelGuards.of(named);
    if (slot.getReceiveGuard() == null || slot.getTransmitGuard() == null) {
      ofChannel.ifPresent(guard -> checkRange(guard, ModelPlace.of(slot, SLOT__CHANNEL)));
    }
    Optional<Guard> receiveGuard =
        slot.getReceiveGuard() == null ? ofChannel : guard(slot.getReceiveGuard());
    Optional<Guard> transmitGuard =
        slot.getTransmitGuard() == null ? ofChannel : guard(slot.getTransmitGuard());
    Optional<Channel> channel = named.or(() -> channelOn(receive.get(), receiveGuard));
    List<Type99Call> calls = calls(slot);
    if (channel.isEmpty() && !calls.isEmpty()) {
      findings.add(
          PcsFinding.PCS_SLOT,
          ModelPlace.of(slot, SLOT__RECEIVE),
          "slot "
              + number
              + " is paged on "
              + receive.get()
              + ", so the system needs a channel on that frequency");
    }
    checkAgreement(slot);
    int item = number - 1;
    ReceiverMemory.reader(memory, PcsFinding.PCS_VALUE, findings).read(slot, item);
    var programmed =
        new ProgrammedSlot(
            slot,
            number,
            channel,
            receive.get(),
            slot.isReceiveOnly()
                ? Optional.empty()
                : Optional.ofNullable(slot.getTransmit()).or(() -> receive),
            receiveGuard,
            slot.isReceiveOnly() ? Optional.empty() : transmitGuard,
            calls,
            memory.get(POWER, item, PowerLevel.class),
            memory.isOn(TALK_AROUND, item),
            memory.isOn(BUSY_LOCK_OUT, item),
            memory.isOn(TAIL_ELIMINATION, item),
            memory.isOn(ANI, item));
    storeResolved(programmed);
    return Optional.of(programmed);
  }

  /** Stores what a slot takes from its channel and its table. */
  private void storeResolved(ProgrammedSlot slot) {
    BiConsumer<MemorySetting, Object> store =
        (setting, value) ->
            ReceiverMemory.store(memory, setting, slot.number() - 1, slot.source(), value);
    store.accept(RECEIVE, slot.receive());
    slot.transmit().ifPresent(frequency -> store.accept(TRANSMIT, frequency));
    slot.receiveGuard().ifPresent(guard -> store.accept(RECEIVE_GUARD, guard));
    slot.transmitGuard().ifPresent(guard -> store.accept(TRANSMIT_GUARD, guard));
    if (slot.isPaged()) {
      store.accept(TABLE, slot.calls().get(0).table().number());
      store.accept(DECODES, slot.calls().stream().map(Type99Call::kind).toList());
    }
  }

  /**
   * The system's channel on a frequency. Of several, it is the first whose guard unmutes the slot.
   */
  private Optional<Channel> channelOn(Frequency frequency, Optional<Guard> guard) {
    return system.all(PagingSystem::getChannels).stream()
        .filter(channel -> frequency.equals(channel.getFrequency()))
        .min(
            Comparator.comparing(
                channel -> !ProgrammedSlot.opens(guard, ChannelGuards.of(Optional.of(channel)))));
  }

  private void checkAgreement(Slot slot) {
    String name = "slot " + slot.getNumber();
    if (slot.isBusyLockOut() && hasType99(slot)) {
      findings.add(
          PcsFinding.PCS_LOCK_OUT,
          ModelPlace.of(slot, SLOT__BUSY_LOCK_OUT),
          name + " cannot have both Type 99 decoding and busy lock-out");
    }
    if (slot.isReceiveOnly()
        && (slot.getTransmit() != null || slot.isTalkAround() || slot.isAni())) {
      findings.add(
          PcsFinding.PCS_SLOT,
          ModelPlace.of(slot, SLOT__RECEIVE_ONLY),
          name + " only receives, so it takes no transmit frequency, talk-around or ANI");
    } else if (slot.isTalkAround()
        && slot.getTransmit() != null
        && memory.count(PcsMemory.SLOTS) > PcsPersonality.SMALLEST) {
      findings.add(
          PcsFinding.PCS_SLOT,
          ModelPlace.of(slot, SLOT__TALK_AROUND),
          name
              + " is a talk-around channel, so it transmits where it receives; give the repeater a slot of its own");
    }
  }

  private Optional<Guard> guard(SlotGuard written) {
    try {
      Optional<Guard> guard = Optional.ofNullable(written.getGuard()).map(ChannelGuards::valueOf);
      guard.ifPresent(known -> checkRange(known, ModelPlace.of(written)));
      return guard;
    } catch (Refusal refusal) {
      findings.add(PcsFinding.PCS_VALUE, ModelPlace.of(written), refusal.reason());
      return Optional.empty();
    }
  }

  private void checkRange(Guard guard, ModelPlace place) {
    var lowest = new Frequency(RECEIVE_GUARD.getLeast());
    var highest = new Frequency(RECEIVE_GUARD.getMost());
    if (guard instanceof Ctcss tone
        && (tone.frequency().compareTo(lowest) < 0 || tone.frequency().compareTo(highest) > 0)) {
      findings.add(
          PcsFinding.PCS_TONE_RANGE,
          place,
          "the radio's Channel Guard tones lie from "
              + lowest
              + " to "
              + highest
              + "; "
              + guard.text()
              + " does not");
    }
  }

  private static boolean hasType99(Slot slot) {
    return slot.getTable() != null || !slot.getDecodes().isEmpty();
  }

  /** The individual call comes first, since {@code page} sends a pager's first address. */
  private List<Type99Call> calls(Slot slot) {
    Optional<TableTones> table = hasType99(slot) ? tableOf(slot) : Optional.empty();
    if (table.isEmpty()) {
      return List.of();
    }
    List<CallKind> kinds =
        slot.getDecodes().isEmpty() ? List.of(CallKind.INDIVIDUAL) : slot.getDecodes();
    List<Type99Call> calls = new ArrayList<>();
    for (int at = 0; at < kinds.size(); at++) {
      try {
        calls.add(Type99Call.of(kinds.get(at), table.get()));
      } catch (Refusal refusal) {
        findings.add(
            PcsFinding.PCS_TABLE,
            slot.getDecodes().isEmpty()
                ? ModelPlace.of(slot, SLOT__TABLE)
                : new ModelPlace(slot, SLOT__DECODES, at),
            refusal.reason());
      }
    }
    return calls.stream().distinct().sorted(Comparator.comparing(Type99Call::kind)).toList();
  }

  private Optional<TableTones> tableOf(Slot slot) {
    List<ToneTable> named =
        radio.getTables().stream()
            .filter(table -> slot.getTable() == null || slot.getTable().equals(table.getNumber()))
            .toList();
    if (slot.getTable() == null && named.size() != 1) {
      findings.add(
          PcsFinding.PCS_TABLE,
          new ModelPlace(slot, SLOT__DECODES, 0),
          "slot " + slot.getNumber() + " needs the table to decode from, as in 'table 1'");
      return Optional.empty();
    }
    if (named.isEmpty()) {
      findings.add(
          PcsFinding.PCS_TABLE,
          ModelPlace.of(slot, SLOT__TABLE),
          radio.getName() + " has no table " + slot.getTable());
    }
    return tables.stream().filter(table -> named.contains(table.source())).findFirst();
  }
}

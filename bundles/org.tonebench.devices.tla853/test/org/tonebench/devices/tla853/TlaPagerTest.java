package org.tonebench.devices.tla853;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Durations;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.model.receivers.ReceiversFactory;
import org.tonebench.model.receivers.Tla853;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemFactory;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.pocsag.PocsagBurst;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.radio.RadioLink;

/** The simulated TLA 853, against its technical description and POCSAG's batch of 544 bits. */
class TlaPagerTest {
  private static final PocsagCode RIC =
      new PocsagCode(1200008, OptionalInt.of(1), 512, DisplayKind.ALPHA);

  private final Tla853 declared = ReceiversFactory.eINSTANCE.createTla853();

  @Test
  void theSearchLastsFromWhatIsRecognisedToAWholeBatch() {
    assertThat(TlaMemory.SEARCH_BITS.getLeast()).isEqualTo(TlaBatterySaver.RECOGNISED_BITS);
    assertThat(TlaMemory.SEARCH_BITS.getMost()).isEqualTo(TlaBatterySaver.BATCH_BITS);
  }

  /** The rule that {@code check} uses and the pager just after it is switched on agree. */
  @ParameterizedTest
  @CsvSource({
    "512, 32, 576, true",
    "512, 32, 544, true",
    "512, 32, 542, false",
    "512, 32, 96, false",
    "1200, 32, 576, true",
    "2400, 32, 300, false",
    "512, 16, 576, true",
    "1200, 288, 288, true",
    "1200, 288, 286, false"
  })
  void aShortPreambleIsMissed(int baud, int search, int preamble, boolean found) {
    declared.setSearchBits(search);
    var code = new PocsagCode(1200013, OptionalInt.empty(), baud, DisplayKind.UNSPECIFIED);
    ProgrammedReceiver receiver = programmed(code);
    MonitoredAddress monitored = receiver.monitoredAddresses().get(0);
    Transmission sent = withPreamble(new Page(code, "12"), preamble);
    for (Reception heard : List.of(RadioLink.predict(sent), RadioLink.decode(sent))) {
      assertThat(monitored.answers(heard)).as("%s", heard.pages()).isEqualTo(found);
      assertThat(receiver.answering(monitored, heard).alerts()).isEqualTo(found ? 1 : 0);
    }
  }

  /** A preamble of 272 bits holds 16 of a search's 32 for half of all phases. */
  @ParameterizedTest
  @CsvSource({"576, 1.0", "272, 0.5"})
  void theChanceOfFindingAPreambleGoesByItsLength(int preamble, double chance) {
    ProgrammedReceiver receiver = programmed(RIC);
    Reception heard = RadioLink.predict(withPreamble(Page.to(RIC), preamble));
    int found = 0;
    for (int phase = 0; phase < 544; phase++) {
      ReceiverEmulator pager = receiver.switchOn(Optional.empty());
      pager.press("wait " + Durations.text(Durations.ofSeconds(phase / 512.0)));
      pager.hear(Optional.empty(), heard, Duration.ZERO);
      found += pager.alerts();
    }
    assertThat(found / 544.0).isCloseTo(chance, within(0.002));
  }

  @Test
  void itShowsTwoLinesAtATime() {
    declared.setLineLength(4);
    ReceiverEmulator pager = switchedOn();
    page(pager, "first", 1);
    page(pager, "abcdefghij", 1);
    assertThat(pager.display()).containsExactly("abcd", "efgh");
    List.of("read", "read", "older", "older").forEach(pager::press);
    assertThat(events(pager))
        .endsWith(
            "shows \"ij\" / \"\"\nshows \"abcd\" / \"efgh\"\nshows \"firs\" / \"t\"\nshows \"abcd\" / \"efgh\"");
  }

  @Test
  void theOldestMessagesMakeRoomIn32Kilobytes() {
    declared.setMessageOverhead(28);
    ReceiverEmulator pager = switchedOn();
    page(pager, "x".repeat(100), 256);
    assertThat(events(pager)).doesNotContain("oldest");
    assertThat(pager.status()).contains("256 messages in 32768 of 32768 bytes");
    page(pager, "y".repeat(101), 1);
    assertThat(events(pager)).contains("in place of the oldest 2 messages");
  }

  @Test
  void theBackupKeepsMessagesForAnHour() {
    ReceiverEmulator pager = switchedOn();
    page(pager, "kept", 1);
    pager.press("battery-out 60 min");
    assertThat(pager.display()).containsExactly("kept", "");
    pager.press("battery-out 61 min");
    assertThat(pager.status()).contains("0 messages");
  }

  @Test
  void itBeepsOrVibratesAsItsButtonsSay() {
    ReceiverEmulator pager = switchedOn();
    page(pager, "", 1);
    for (String button : List.of("vibrate", "beep", "vibrate")) {
      pager.press(button);
      page(pager, "", 1);
    }
    assertThat(events(pager))
        .containsSubsequence(
            "; beeps\n", "; beeps and vibrates\n", "; vibrates\n", "; stays silent\n");
  }

  private ProgrammedReceiver programmed(PocsagCode code) {
    PagingSystem system = SystemFactory.eINSTANCE.createPagingSystem();
    declared.setName("P");
    system.getPagers().add(declared);
    var address =
        new MonitoredAddress(
            declared,
            Optional.empty(),
            declared,
            code.text(),
            code,
            Optional.empty(),
            DecoderTolerances.DEFAULT,
            code::answers);
    ProgrammedReceiver receiver =
        new Tla853Device().program(declared, List.of(address), new WholeSystem(system));
    assertThat(receiver.findings()).isEmpty();
    return receiver;
  }

  private ReceiverEmulator switchedOn() {
    return programmed(RIC).switchOn(Optional.empty());
  }

  private static void page(ReceiverEmulator pager, String message, int times) {
    var sent = Transmission.of(List.of(new Page(RIC, message)));
    Reception heard = RadioLink.decode(sent);
    Duration length = RadioLink.signal(sent).length();
    for (int time = 0; time < times; time++) {
      pager.hear(Optional.empty(), heard, length);
    }
  }

  private static Transmission withPreamble(Page page, int bits) {
    return Transmission.of(List.of(PocsagBurst.of(List.of(page)).withPreamble(bits).signal()));
  }

  private static String events(ReceiverEmulator pager) {
    return pager.timeline().stream()
        .map(ScenarioResult.TimelineEvent::event)
        .collect(Collectors.joining("\n"));
  }
}

package org.tonebench.devices.pcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.devices.pcs.personality.PcsMemory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.ReceiversPackage.Literals;
import org.tonebench.signal.Frequency;

/** The radio's memory holds typed values, and knows where each came from. */
class PcsMemoryTest {
  private final MemoryImage memory =
      new RadioFixture()
          .guardedSlot("462.850 MHz")
          .withType99()
          .with(Literals.ERICSSON_PCS__HIGH_POWER, 1.5)
          .with(Literals.ERICSSON_PCS__CARRIER_TIMER, Duration.ofSeconds(45))
          .with(Literals.ERICSSON_PCS__BACKLIGHT, true)
          .programmed()
          .memory()
          .orElseThrow();

  @Test
  void whatIsWrittenIsKeptEvenWhereItIsTheDefault() {
    assertHolds("carrier-control-timer", Duration.ofSeconds(45), ValueOrigin.WRITTEN);
    assertHolds("backlight", true, ValueOrigin.WRITTEN);
    assertHolds("receive", Frequency.valueOf("462.850 MHz"), ValueOrigin.WRITTEN);
  }

  @Test
  void whatFollowsFromOtherSettingsIsDerived() {
    assertHolds("channels", 2, ValueOrigin.DERIVED);
    assertHolds("low-power", 1.5, ValueOrigin.DERIVED);
    assertHolds("transmit", Frequency.valueOf("462.850 MHz"), ValueOrigin.DERIVED);
    assertHolds("ge-tone-a", new Frequency(787.5), ValueOrigin.DERIVED);
    assertThat(memory.count(PcsMemory.SLOTS)).isEqualTo(2);
  }

  @Test
  void theRestIsTheDefault() {
    assertHolds("ge-tone-d", new Frequency(742.5), ValueOrigin.DEFAULT);
    assertHolds("hang-time", Duration.ofSeconds(2), ValueOrigin.DEFAULT);
  }

  private void assertHolds(String name, Object value, ValueOrigin origin) {
    MemorySetting setting = PcsMemory.MAP.setting(name);
    assertThat(memory.get(setting)).as(name).isEqualTo(value);
    assertThat(memory.origin(setting, 0)).as(name).isEqualTo(origin);
  }
}

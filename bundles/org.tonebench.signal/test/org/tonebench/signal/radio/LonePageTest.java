package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.pocsag.PocsagCode;

/** The shortcut {@code heardAlone} must give what encoding and decoding the page gives. */
class LonePageTest {
  @Test
  void aLonePocsagPageIsWhatItsBitsSay() {
    var random = new Random(11);
    for (int i = 0; i < 500; i++) {
      int function = random.nextInt(5);
      var code =
          new PocsagCode(
              i < 16 ? i : random.nextInt(2_000_000),
              function == 0 ? OptionalInt.empty() : OptionalInt.of(function),
              PocsagCode.BAUDS.get(random.nextInt(3)),
              DisplayKind.values()[random.nextInt(DisplayKind.values().length)]);
      // A key-up with a second part does not take the shortcut.
      var keyUp = Transmission.of(List.of(Page.to(code), Signal.silence(Duration.ofSeconds(1))));
      assertThat(RadioLink.predict(keyUp))
          .isEqualTo(
              new Reception(List.of(), List.of(code.heardAlone().orElseThrow()), Optional.empty()));
    }
  }
}

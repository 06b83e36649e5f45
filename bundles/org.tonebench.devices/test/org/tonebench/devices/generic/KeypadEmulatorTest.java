package org.tonebench.devices.generic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.dtmf.DtmfCode;

/** A make with only a memory model can be programmed and used from the simulator's keypad. */
class KeypadEmulatorTest {
  private static final class PrefixMake extends DtmfProgrammedMake {
    @Override
    protected DialResult dialling(MemoryImage memory, PagerCode code) {
      return new DialResult.Unreachable("is only for its keypad");
    }

    @Override
    protected Optional<Transmission> send(MemoryImage memory, String keys, String message) {
      var code = new DtmfCode(memory.string(memory.map().setting("prefix")) + keys);
      return Optional.of(Transmission.of(List.of(Page.to(code)))).filter(any -> !keys.isEmpty());
    }
  }

  private final EncoderEmulator unit =
      new PrefixMake().emulator(DeviceFiles.ofText(Map.of(KeyScript.TEXT_FILE, "1 47\n9")));

  private List<String> press(String keys) {
    return Stream.of(keys.split(" "))
        .flatMap(key -> unit.press(key).stream())
        .map(sent -> sent.pages().get(0).code().digits())
        .toList();
  }

  @Test
  void pagesWithWhatItsScriptStored() {
    assertThat(press("5 <clear> 1 2 <page>")).containsExactly("4712");
    assertThat(press("<page>")).isEmpty();
    assertThat(unit.status()).isEqualTo("the keys were rejected");
  }

  @Test
  void programModeRejectsABadCommandAndStoresAGoodOne() {
    press("<program> 5");
    assertThat(unit.status()).isEqualTo("rejected: there is no command 5");
    assertThat(press("1 8 8 <page> 9 3 <page>")).containsExactly("883");
  }
}

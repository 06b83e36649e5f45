package org.tonebench.devices.model15.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;

/** Reading settings files that have mistakes or gaps. */
class FaultyFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T| switches.txt| AAAA| switches.txt:1: there are 16 switches
          T| switches.txt| ; note~AAAAAAAAAAAAAAAC| switches.txt:2: a switch is at A or B, not 'C'
          R| select-codes.txt| 00~21 30| select-codes.txt:2: select code 21 takes 0 to 29
          R| select-codes.txt| 22 10| takes 1 more digit, not 2
          R| select-codes.txt| 77 1| no select code 77
          R| select-codes.txt| 32 1| select-codes.txt: select code 32 is for the reach format
          B| program.txt| dP17=1| no prompt 'dP17'
          B| program.txt| tlk=31| 0 to 30
          T| order.txt| make=Model15T~pocsag: boud=512| order.txt:2: there is no setting 'boud' here; did you mean baud?
          T| order.txt| make=Model15T~pocsag: baud=2400| order.txt: the Model 15 sends POCSAG at 512 or 1200
          T| order.txt| make=Model15T~pocsag: baud=fast| whole number
          T| order.txt| make=Model15T~pulse: tone=abc| order.txt:2: tone cannot be
          T| order.txt| make=Model15T~plectron:~plectron-call: first=500 Hz| order.txt:3:
          T| order.txt| make=Model15T~plectron-call: number=1| must follow
          T| order.txt| make=Model15R| not a Model15T
          """)
  void aFaultIsNamedWithItsPlace(String make, String name, String text, String message) {
    EncoderConfiguration configuration =
        TestUnits.configuration("Model15" + make, "two-tone: plan=MotB");
    Map<String, String> files = new HashMap<>(configuration.files());
    files.put(name, text.replace('~', '\n'));
    assertThatThrownBy(() -> configuration.device().emulator(DeviceFiles.ofText(files)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSlipInAFileOfAnyNameIsNamedAndAListOfCapcodesIsLeftAlone(@TempDir Path folder)
      throws IOException {
    Path slip = Files.writeString(folder.resolve("rack.txt"), "00\n21 22\n22 x\n");
    assertThatThrownBy(() -> TestUnits.device("Model15R").readBack(slip))
        .hasMessageContaining("rack.txt:3");
    assertThat(
            TestUnits.device("Model15R")
                .readBack(Files.writeString(folder.resolve("list.txt"), "123\n456\n542\n")))
        .isEmpty();
  }

  @Test
  void promptsThatAreLeftOutAreSaid() {
    Map<String, String> files =
        new HashMap<>(TestUnits.configuration("Model15B", "metro:").files());
    files.put("program.txt", files.get("program.txt").replace("dP12=0\n", ""));
    assertThat(TestUnits.device("Model15B").read(DeviceFiles.ofText(files)).assumptions())
        .singleElement()
        .asString()
        .contains("does not give dP12");
  }
}

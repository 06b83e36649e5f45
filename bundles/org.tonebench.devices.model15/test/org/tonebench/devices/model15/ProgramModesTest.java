package org.tonebench.devices.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.model15.emulator.CrtTerminal;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.devices.model15.files.ProgramPrompts;
import org.tonebench.devices.model15.files.SelectCodes;
import org.tonebench.devices.model15.files.TestUnits;
import org.tonebench.signal.air.Transmission;

/** Programming the 15R and the 15B from their keypads, and the 15B's terminal. */
class ProgramModesTest {
  private static final String WANTED =
      "two-tone: plan=GeX | timing=NecA | diagonal=second | auto-scroll=on | talk-time=12 s";

  @Test
  void keyingTheSelectCodesSetsAnyUnitOfThatOrder() {
    EncoderConfiguration wanted = TestUnits.configuration("Model15R", WANTED);
    Model15Emulator unit =
        TestUnits.emulator(
            TestUnits.configuration(
                "Model15R", "two-tone: plan=MotY | auto-page=on | key-up-delay=3 s"));
    unit.dial(
        "<power+0>" + wanted.files().get("select-codes.txt").replaceAll(";.*|\\s", "") + "<clear>",
        "");
    assertThat(new SelectCodes().write(unit.settings()))
        .isEqualTo(wanted.files().get("select-codes.txt"));
    assertThat(TestUnits.pages(unit.dial("123", "")))
        .containsExactly("two-tone 787.5 Hz 802.5 Hz timing NecA");
  }

  @Test
  void programModePromptsCancelsAndRejects() {
    Model15Emulator unit =
        TestUnits.emulator(TestUnits.configuration("Model15R", "two-tone: plan=MotB"));
    List<String> shown = new ArrayList<>();
    for (String key : "<power+0> 2 2 <clear> 2 1 3 0 1 0 <clear>".split(" ")) {
      unit.press(key);
      shown.add(unit.display() + (unit.status().startsWith("blinks") ? "!" : ""));
    }
    assertThat(shown)
        .containsExactly(
            "P --", "P -", "P -", "P --", "P -", "P --", "P -", "P --!", "P -", "P --!", " ---");
  }

  @Test
  void answeringThePromptsSetsAnyUnitOfThatOrder() {
    EncoderConfiguration wanted = TestUnits.configuration("Model15B", WANTED);
    Model15Emulator unit =
        TestUnits.emulator(
            TestUnits.configuration(
                "Model15B", "two-tone: plan=MotY | auto-page=on | digital-mode=high"));
    unit.press("<clear+C>");
    for (String line : wanted.files().get("program.txt").lines().toList()) {
      assertThat(unit.display().replace(" ", "")).startsWith(line.replaceAll("=.*", "="));
      line.replaceAll(".*=", "").chars().forEach(digit -> unit.press(Character.toString(digit)));
      unit.press("<enter>");
    }
    assertThat(unit.display()).isEqualTo("donE ?");
    unit.press("<page>");
    assertThat(new ProgramPrompts().write(unit.settings()))
        .isEqualTo(wanted.files().get("program.txt"));
  }

  @Test
  void theManualsFiveToneExample() {
    CrtTerminal crt = terminal();
    List<Transmission> sent =
        crt.type("0654327<backspace>1<return><return><return>0246801<ctrl-k>0135791<return>");
    assertThat(TestUnits.pages(sent))
        .containsExactly(
            "five-tone EIA 54321 preamble 6",
            "five-tone EIA 54321 preamble 6",
            "five-tone EIA 35791 preamble 1",
            "five-tone EIA 46801 preamble 2");
    assertThat(crt.screen())
        .containsExactly(
            "CRT ACTIVE...",
            "Enter capcode: 0654321",
            "Paging...",
            "Talk now:",
            "Enter capcode: 0654321",
            "Paging...",
            "Talk now:",
            "Enter capcode: 0246801",
            "Stacked page.",
            "Enter capcode: 0135791",
            "Paging...",
            "Talk now:",
            "Enter capcode:");
  }

  /** The example's number has seven digits with its function, so one address digit is strapped. */
  @Test
  void theManualsAlphaExample() {
    CrtTerminal crt = terminal();
    List<Transmission> sent = crt.type("0<ctrl-c>11122334\rMSG 4 BILL\r\r\rMSG 2 JOHN\r");
    assertThat(TestUnits.pages(sent))
        .containsExactly(
            "pocsag 0112233 function 4 baud 512 alpha | MSG 4 BILL",
            "pocsag 0112233 function 4 baud 512 alpha | MSG 2 JOHN");
    assertThat(crt.screen())
        .containsExactly(
            "CRT ACTIVE...",
            "Enter capcode: 11122334",
            "Enter message: MSG 4 BILL",
            "Paging...",
            "Enter capcode: 11122334",
            "Enter message: MSG 2 JOHN",
            "Paging...",
            "Enter capcode:");
  }

  @Test
  void theTerminalTakes128Characters() {
    Model15Emulator unit =
        TestUnits.emulator(TestUnits.configuration("Model15B", "pocsag: display=alpha"));
    assertThat(unit.dial("12000081", "x".repeat(128)).get(0).pages().get(0).message()).hasSize(128);
    assertThatThrownBy(() -> unit.dial("12000081", "x".repeat(129))).hasMessageContaining("128");
  }

  private static CrtTerminal terminal() {
    return TestUnits.emulator(
            TestUnits.configuration(
                "Model15B",
                "five-tone: leading-digit=0, preamble=on | pocsag: leading-digit=1, display=alpha, strap=0"))
        .connectTerminal();
  }
}

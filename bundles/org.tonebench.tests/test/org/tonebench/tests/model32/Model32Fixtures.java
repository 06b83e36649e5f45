package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.model32.Model32Family;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.run.GeneratedFiles;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.Transmission;
import org.tonebench.tests.TestSystems;

/** Model 32 terminals for tests, from the text of their settings or from their keys. */
final class Model32Fixtures {
  static final String SCRIPT = "program.dtmf";

  private Model32Fixtures() {}

  /** The first encoder of a system, which must have no error of its own. */
  static EncoderConfiguration setupIn(String system) {
    ParsedSystem parsed = TestSystems.parse(system);
    assertThat(parsed.parses()).as(system).isTrue();
    EncoderConfiguration configuration = parsed.resolved().encoders().get(0).configuration();
    assertThat(configuration.findings())
        .as(system)
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .isEmpty();
    return configuration;
  }

  static EncoderConfiguration configuration(String settings) {
    return setupIn(encoder(settings));
  }

  static String encoder(String settings) {
    return "encoder T Model32 { " + settings + " }\n";
  }

  static String script(EncoderConfiguration configuration) {
    return configuration.files().getOrDefault(SCRIPT, "");
  }

  /** A script's lines with no comments. */
  static List<String> lines(String script) {
    return script
        .lines()
        .map(line -> line.replaceAll(";.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** The commands between the reset and the exit, joined by commas. */
  static String commands(EncoderConfiguration configuration) {
    List<String> lines = lines(script(configuration));
    assertThat(lines).startsWith("#30", "000 200").endsWith("000 255");
    return String.join(", ", lines.subList(2, lines.size() - 1));
  }

  static EncoderConfiguration read(String script) {
    return Model32Family.DEVICE.read(DeviceFiles.ofText(Map.of(SCRIPT, script)));
  }

  static TerminalMemory memory(String script) {
    return ScriptFiles.of(DeviceFiles.ofText(Map.of(SCRIPT, script))).programmed();
  }

  /** The recording that is generated for a system's first encoder. */
  static byte[] recording(String system) {
    ResolvedSystem resolved = TestSystems.resolved(system);
    return new GeneratedFiles(resolved)
        .filesOf(resolved.encoders().get(0))
        .bytes("program.wav")
        .orElseThrow();
  }

  /** An emulator that has only the script. */
  static Model32Emulator emulator(String script) {
    return new Model32Emulator(memory(script));
  }

  /** Each page that went out, with any message. */
  static List<String> pages(List<Transmission> sent) {
    return sent.stream()
        .flatMap(keyUp -> keyUp.pages().stream())
        .map(page -> page.code().text() + (page.message().isEmpty() ? "" : " | " + page.message()))
        .toList();
  }

  /**
   * The one scenario of a system with a pager in each of four formats, as {@code verify} runs it.
   */
  static ScenarioResult play(String settings, String steps) {
    String system =
        """
        pager A { two-tone Mot2 Mot2 37 }
        pager B { two-tone Mot2 Mot2 45 }
        pager H { hsc 00059-2-3 }
        pager N { pocsag 1234567 }
        pager G { golay 123456 function 1 }
        """
            + encoder(
                "block 0 two-tone Mot2 Mot2 block 2 hsc prefix 000 service-block 2 function 1"
                    + " block 3 pocsag prefix 12345 function 1 display block 4 golay prefix 1234 function caller "
                    + settings)
            + "scenario Test on T { "
            + steps
            + " }";
    EncoderConfiguration configuration = setupIn(system);
    ResolvedSystem resolved = TestSystems.resolved(system);
    List<ScenarioResult> trials =
        configuration
            .device()
            .trials(
                resolved.system().all(PagingSystem::getStatements),
                DeviceFiles.ofText(configuration.files()),
                keyUp -> resolved.pagerPopulation().alertedByAudio(Optional.empty(), keyUp));
    assertThat(trials).hasSize(1);
    return trials.get(0);
  }

  static void assertHolds(String settings, String steps) {
    ScenarioResult trial = play(settings, steps);
    assertThat(trial.failure())
        .as(
            trial.timeline().stream()
                .map(moment -> moment.time() + " " + moment.event())
                .collect(Collectors.joining("\n")))
        .isEmpty();
  }
}

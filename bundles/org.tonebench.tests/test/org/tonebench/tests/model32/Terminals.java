package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.Network;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Setup;
import org.tonebench.devices.Trial;
import org.tonebench.devices.model32.Model32Family;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.Transmission;
import org.tonebench.tests.Systems;

/** Model 32 terminals for tests, from the text of their settings or from their keys. */
final class Terminals {
  static final String SCRIPT = "program.dtmf";

  private Terminals() {}

  /** The first encoder of a system, which must have no error of its own. */
  static Setup setupIn(String system) {
    Source source = Systems.parse(system);
    assertThat(source.parses()).as(system).isTrue();
    Setup setup = source.network().units().get(0).setup();
    assertThat(setup.findings())
        .as(system)
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .isEmpty();
    return setup;
  }

  static Setup setup(String settings) {
    return setupIn(encoder(settings));
  }

  static String encoder(String settings) {
    return "encoder T Model32 { " + settings + " }\n";
  }

  static String script(Setup setup) {
    return setup.files().getOrDefault(SCRIPT, "");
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
  static String commands(Setup setup) {
    List<String> lines = lines(script(setup));
    assertThat(lines).startsWith("#30", "000 200").endsWith("000 255");
    return String.join(", ", lines.subList(2, lines.size() - 1));
  }

  static Setup read(String script) {
    return Model32Family.DEVICE.read(DeviceFiles.ofText(Map.of(SCRIPT, script)));
  }

  static Memory memory(String script) {
    return ScriptFiles.of(DeviceFiles.ofText(Map.of(SCRIPT, script))).programmed();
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
  static Trial play(String settings, String steps) {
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
    Setup setup = setupIn(system);
    Network network = Systems.network(system);
    List<Trial> trials =
        setup
            .device()
            .trials(
                network.system().all(PagingSystem::getStatements),
                DeviceFiles.ofText(setup.files()),
                keyUp -> network.audience().alertedByAudio(Optional.empty(), keyUp));
    assertThat(trials).hasSize(1);
    return trials.get(0);
  }

  static void assertHolds(String settings, String steps) {
    Trial trial = play(settings, steps);
    assertThat(trial.failure())
        .as(
            trial.timeline().stream()
                .map(moment -> moment.time() + " " + moment.event())
                .collect(Collectors.joining("\n")))
        .isEmpty();
  }
}

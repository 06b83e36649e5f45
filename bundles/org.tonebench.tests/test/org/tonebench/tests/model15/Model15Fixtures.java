package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.Finding;
import org.tonebench.signal.air.Transmission;
import org.tonebench.tests.TestSystems;

/** Model 15 units for tests, from the text of their settings. */
final class Model15Fixtures {
  private Model15Fixtures() {}

  /** The last encoder of a system, which must have no error of its own. */
  static EncoderConfiguration configuration(String system) {
    ParsedSystem parsed = TestSystems.parse(system);
    assertThat(parsed.parses()).as(system).isTrue();
    List<ConfiguredEncoder> units = parsed.resolved().encoders();
    EncoderConfiguration configuration = units.get(units.size() - 1).configuration();
    assertThat(configuration.findings())
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .isEmpty();
    return configuration;
  }

  static EncoderConfiguration configuration(String make, String settings) {
    return configuration("encoder E " + make + " { " + settings + " }");
  }

  static String positions(EncoderConfiguration configuration) {
    return configuration.files().get("switches.txt").lines().findFirst().orElseThrow();
  }

  /** An emulator that has only the generated files. */
  static Model15Emulator emulator(EncoderConfiguration configuration) {
    return (Model15Emulator)
        configuration.device().emulator(DeviceFiles.ofText(configuration.files()));
  }

  static Model15Emulator tableTop(String settings) {
    return emulator(configuration("Model15T", settings));
  }

  /** Each page that went out, as an address with any message. */
  static List<String> pages(List<Transmission> sent) {
    return sent.stream()
        .flatMap(keyUp -> keyUp.pages().stream())
        .map(page -> page.code().text() + (page.message().isEmpty() ? "" : " | " + page.message()))
        .toList();
  }

  static List<Finding> findings(String system) {
    ParsedSystem parsed = TestSystems.parse(system);
    assertThat(parsed.parses()).as(system).isTrue();
    return parsed.resolved().encoders().stream()
        .flatMap(unit -> unit.configuration().findings().stream())
        .toList();
  }
}

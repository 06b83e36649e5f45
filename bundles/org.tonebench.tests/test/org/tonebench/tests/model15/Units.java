package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Setup;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.Finding;
import org.tonebench.signal.air.Transmission;
import org.tonebench.tests.Systems;

/** Model 15 units for tests, from the text of their settings. */
final class Units {
  private Units() {}

  /** The last encoder of a system, which must have no error of its own. */
  static Setup setup(String system) {
    Source source = Systems.parse(system);
    assertThat(source.parses()).as(system).isTrue();
    List<Unit> units = source.network().units();
    Setup setup = units.get(units.size() - 1).setup();
    assertThat(setup.findings())
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .isEmpty();
    return setup;
  }

  static Setup setup(String make, String settings) {
    return setup("encoder E " + make + " { " + settings + " }");
  }

  static String positions(Setup setup) {
    return setup.files().get("switches.txt").lines().findFirst().orElseThrow();
  }

  /** An emulator that has only the generated files. */
  static Model15Emulator emulator(Setup setup) {
    return (Model15Emulator) setup.device().emulator(DeviceFiles.ofText(setup.files()));
  }

  static Model15Emulator tableTop(String settings) {
    return emulator(setup("Model15T", settings));
  }

  /** Each page that went out, as an address with any message. */
  static List<String> pages(List<Transmission> sent) {
    return sent.stream()
        .flatMap(keyUp -> keyUp.pages().stream())
        .map(page -> page.code().text() + (page.message().isEmpty() ? "" : " | " + page.message()))
        .toList();
  }

  static List<Finding> findings(String system) {
    Source source = Systems.parse(system);
    assertThat(source.parses()).as(system).isTrue();
    return source.network().units().stream()
        .flatMap(unit -> unit.setup().findings().stream())
        .toList();
  }
}

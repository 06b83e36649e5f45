package org.tonebench.devices.model15.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.model15.Model15Configuration;
import org.tonebench.devices.model15.Model15Device;
import org.tonebench.devices.model15.derive.DerivedModel15;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.signal.air.Transmission;

/** Units for tests. Their settings are written as in an order sheet, with | between the lines. */
public final class TestUnits {
  private TestUnits() {}

  public static Model15Device device(String make) {
    return switch (Model15Make.get(make)) {
      case MODEL15T -> new Model15Device(Model15Make.MODEL15T, new SwitchChart());
      case MODEL15R -> new Model15Device(Model15Make.MODEL15R, new SelectCodes());
      case MODEL15B -> new Model15Device(Model15Make.MODEL15B, new ProgramPrompts());
    };
  }

  /** A unit that must have no error. */
  public static EncoderConfiguration configuration(String make, String settings) {
    Model15 unit = OrderReader.read("make=" + make + "\n" + settings.replace('|', '\n'), "test");
    var configuration = new Model15Configuration(device(make), DerivedModel15.of(unit), List.of());
    assertThat(configuration.findings())
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .isEmpty();
    return configuration;
  }

  /** An emulator that has only the generated files. */
  public static Model15Emulator emulator(EncoderConfiguration configuration) {
    return (Model15Emulator)
        configuration.device().emulator(DeviceFiles.ofText(configuration.files()));
  }

  public static Model15Emulator tableTop(String settings) {
    return emulator(configuration("Model15T", settings));
  }

  /** Each page that went out, as an address with any message. */
  public static List<String> pages(List<Transmission> sent) {
    return sent.stream()
        .flatMap(keyUp -> keyUp.pages().stream())
        .map(page -> page.code().text() + (page.message().isEmpty() ? "" : " | " + page.message()))
        .toList();
  }
}

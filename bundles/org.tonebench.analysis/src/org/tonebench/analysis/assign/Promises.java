package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Emulator;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;

/**
 * What the encoders send for the system's {@code expect} lines and scenarios. Each says exactly who
 * alerts, so a new pager that answered one would fail the proof.
 */
final class Promises {
  private Promises() {}

  static List<Airspace.Emission> of(Network network, Unit unit) {
    WholeSystem system = network.system();
    List<Expectation> expected =
        system.all(PagingSystem::getExpectations).stream()
            .filter(line -> line.getEncoder() == unit.encoder())
            .toList();
    List<DeviceStatement> scenarios =
        system.all(PagingSystem::getStatements).stream()
            .filter(line -> line.getEncoder() == unit.encoder())
            .toList();
    List<Airspace.Emission> sent = new ArrayList<>();
    if (expected.isEmpty() && scenarios.isEmpty()) {
      return sent;
    }
    try {
      DeviceFiles files = DeviceFiles.ofText(unit.setup().files());
      Emulator emulator = unit.setup().device().emulator(files);
      expected.forEach(line -> sent.addAll(dial(unit, emulator, line)));
      unit.setup()
          .device()
          .trials(
              scenarios,
              files,
              keyUp -> {
                Reception heard = heard(unit, keyUp);
                sent.add(new Airspace.Emission(heard, List.of("a scenario on " + unit.name())));
                return Audience.names(network.audience().answering(unit.channel(), heard));
              });
    } catch (Refusal faultySettings) {
      // An encoder that cannot be set up sends nothing; check and verify say why.
    }
    return sent;
  }

  private static List<Airspace.Emission> dial(Unit unit, Emulator emulator, Expectation line) {
    List<String> name = List.of("expect " + unit.name() + " dial " + Syntax.keys(line.getKeys()));
    try {
      return emulator
          .dial(line.getKeys(), Objects.requireNonNullElse(line.getMessage(), ""))
          .stream()
          .map(keyUp -> new Airspace.Emission(heard(unit, keyUp), name))
          .toList();
    } catch (Refusal noSuchKey) {
      return List.of();
    }
  }

  private static Reception heard(Unit unit, Transmission keyUp) {
    return Air.ideal(Guards.keyed(unit.channel(), keyUp));
  }
}

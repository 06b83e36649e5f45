package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/**
 * What the encoders send for the system's {@code expect} lines and scenarios. Each says exactly who
 * alerts, so a new pager that answered one would fail the proof.
 */
final class ExpectedPages {
  private ExpectedPages() {}

  static List<FrequencyUsage.SentPage> of(ResolvedSystem resolved, ConfiguredEncoder encoder) {
    WholeSystem system = resolved.system();
    List<Expectation> expected =
        system.all(PagingSystem::getExpectations).stream()
            .filter(line -> line.getEncoder() == encoder.declaration())
            .toList();
    List<DeviceStatement> scenarios =
        system.all(PagingSystem::getStatements).stream()
            .filter(line -> line.getEncoder() == encoder.declaration())
            .toList();
    List<FrequencyUsage.SentPage> sent = new ArrayList<>();
    if (expected.isEmpty() && scenarios.isEmpty()) {
      return sent;
    }
    try {
      DeviceFiles files = DeviceFiles.ofText(encoder.configuration().files());
      EncoderEmulator emulator = encoder.configuration().emulator();
      expected.forEach(line -> sent.addAll(dial(encoder, emulator, line)));
      encoder
          .configuration()
          .device()
          .trials(
              scenarios,
              files,
              keyUp -> {
                Reception heard = heard(encoder, keyUp);
                sent.add(
                    new FrequencyUsage.SentPage(heard, List.of("a scenario on " + encoder.name())));
                return PagerPopulation.names(
                    resolved.pagerPopulation().answering(encoder.channel(), heard));
              });
    } catch (Refusal faultySettings) {
      // An encoder that cannot be set up sends nothing; check and verify say why.
    }
    return sent;
  }

  private static List<FrequencyUsage.SentPage> dial(
      ConfiguredEncoder encoder, EncoderEmulator emulator, Expectation line) {
    List<String> name =
        List.of("expect " + encoder.name() + " dial " + SourceSyntax.keys(line.getKeys()));
    try {
      return emulator
          .dial(line.getKeys(), Objects.requireNonNullElse(line.getMessage(), ""))
          .stream()
          .map(keyUp -> new FrequencyUsage.SentPage(heard(encoder, keyUp), name))
          .toList();
    } catch (Refusal noSuchKey) {
      return List.of();
    }
  }

  private static Reception heard(ConfiguredEncoder encoder, Transmission keyUp) {
    return RadioLink.predict(ChannelGuards.keyed(encoder.channel(), keyUp));
  }
}

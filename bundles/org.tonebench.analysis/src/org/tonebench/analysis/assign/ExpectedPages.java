package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/**
 * What the encoders send for the system's {@code expect} lines and scenarios. Each says exactly who
 * alerts, so a new pager that answered one would fail the proof. The same holds for their preset
 * calls, and for the alerts and station IDs that they add to a page.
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
    List<FrequencyUsage.SentPage> sent = new ArrayList<>(withSounds(resolved, encoder));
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

  /**
   * What is heard of a new code's page, with all that each encoder adds to a page of its format.
   */
  static List<Reception> around(
      ResolvedSystem resolved, Optional<Channel> channel, PagerCode code) {
    List<Reception> heard = new ArrayList<>(0);
    for (Transmission model : resolved.once(AddedSounds.class, AddedSounds::of).on(channel, code)) {
      heard.add(
          RadioLink.predict(
              model.withParts(
                  model.parts().stream()
                      .map(part -> part instanceof Page ? Page.to(code) : part)
                      .toList())));
    }
    return heard;
  }

  /** For each encoder that adds sounds to a format's pages, one key-up that shows them. */
  private record AddedSounds(Map<String, Map<ConfiguredEncoder, Transmission>> byFormat) {
    static AddedSounds of(ResolvedSystem resolved) {
      Map<String, Map<ConfiguredEncoder, Transmission>> byFormat = new HashMap<>();
      Set<List<Object>> tried = new HashSet<>();
      for (EncoderCall call :
          EncoderCalls.of(resolved).all().filter(each -> each.addresses().size() == 1).toList()) {
        PagerCode code = call.addresses().get(0).code();
        if (!code.tones().isEmpty() && tried.add(List.of(call.encoder(), code.format()))) {
          call.keyUps().stream()
              .filter(keyUp -> keyUp.hasSounds() && !keyUp.pages().isEmpty())
              .forEach(
                  keyUp ->
                      byFormat
                          .computeIfAbsent(code.format(), key -> new LinkedHashMap<>())
                          .put(call.encoder(), keyUp));
        }
      }
      return new AddedSounds(byFormat);
    }

    List<Transmission> on(Optional<Channel> channel, PagerCode code) {
      return byFormat.getOrDefault(code.format(), Map.of()).entrySet().stream()
          .filter(each -> each.getKey().channel().equals(channel))
          .map(Map.Entry::getValue)
          .toList();
    }
  }

  private static List<FrequencyUsage.SentPage> withSounds(
      ResolvedSystem resolved, ConfiguredEncoder encoder) {
    List<FrequencyUsage.SentPage> sent = new ArrayList<>();
    for (EncoderCall call : EncoderCalls.of(resolved).on(encoder)) {
      if (call.addresses().stream().anyMatch(address -> !address.code().tones().isEmpty())) {
        call.keyUps().stream()
            .filter(keyUp -> call.preset().isPresent() || keyUp.hasSounds())
            .forEach(
                keyUp ->
                    sent.add(
                        new FrequencyUsage.SentPage(
                            RadioLink.predict(keyUp), List.of(call.target().name()))));
      }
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

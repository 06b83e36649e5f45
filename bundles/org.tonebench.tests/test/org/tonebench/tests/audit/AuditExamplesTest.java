package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.audit.AuditListener;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.acceptance.AcceptanceResults;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.TestSystems;

/** A perfect recording of an example's whole acceptance test passes every line. */
class AuditExamplesTest {
  private static final int RATE = 12_000;

  @Test
  void aStackProvesNoLineButItsOwn() {
    ResolvedSystem resolved =
        PagingLanguage.standalone().read(TestSystems.example("department")).resolved();
    List<EncoderCall> calls = EncoderCalls.of(resolved).on(resolved.encoders().get(0));
    EncoderCall stack =
        calls.stream().filter(call -> call.addresses().size() > 1).findFirst().orElseThrow();
    Recording recording = RecordingFiles.of(RadioLink.render(stack.keyUps().get(0), RATE));

    var results =
        new AcceptanceResults(
            AuditResult.of(recording, AuditScope.whole(resolved), new AuditListener() {}));

    assertThat(calls).hasSizeGreaterThan(3);
    assertThat(
            calls.stream()
                .filter(call -> results.of(call).verdict().isPresent())
                .map(EncoderCall::keys))
        .containsExactly(stack.keys());
  }

  @ParameterizedTest
  @ValueSource(strings = {"county", "department", "dial-in"})
  void everyLinePasses(String example) {
    ResolvedSystem resolved =
        PagingLanguage.standalone().read(TestSystems.example(example)).resolved();
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      List<EncoderCall> calls =
          EncoderCalls.of(resolved).on(encoder).stream()
              .filter(
                  call ->
                      call.addresses().stream()
                          .allMatch(address -> address.code().whyNoAudio().isEmpty()))
              .toList();
      List<Signal> parts = new ArrayList<>();
      for (Transmission keyUp : calls.stream().flatMap(call -> call.keyUps().stream()).toList()) {
        parts.addAll(List.of(RadioLink.signal(keyUp), Signal.silence(Duration.ofSeconds(5))));
      }
      Recording recording = RecordingFiles.of(RadioLink.render(Transmission.of(parts), RATE));

      AuditResult audit =
          AuditResult.of(
              recording,
              AuditScope.named(resolved, Optional.empty(), Optional.of(encoder.name())),
              new AuditListener() {});

      assertThat(
              audit.pages().stream()
                  .filter(page -> page.verdict() != PageVerdict.PASS)
                  .map(page -> page.heardText() + page.reasons()))
          .isEmpty();
      assertThat(calls).isNotEmpty();
      var results = new AcceptanceResults(audit);
      assertThat(
              calls.stream()
                  .filter(call -> results.of(call).verdict().isEmpty())
                  .map(EncoderCall::keys))
          .isEmpty();
    }
  }
}

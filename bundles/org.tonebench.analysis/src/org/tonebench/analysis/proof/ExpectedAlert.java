package org.tonebench.analysis.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/**
 * One thing for the proof to show: that dialling these keys alerts exactly these pagers.
 *
 * @param message empty for none
 * @param excused who may alert as well, because that was accepted in the file
 */
record ExpectedAlert(
    ConfiguredEncoder encoder,
    String subject,
    EObject source,
    String keys,
    String message,
    List<Pager> alerts,
    Set<Named> excused) {
  static ExpectedAlert of(EncoderCall call, ResolvedSystem resolved) {
    PagingTarget target = call.target();
    Set<Named> excused = ExcusedPagers.of(resolved, target);
    if (target.source() instanceof Stack) {
      excused.addAll(call.meant(resolved));
    }
    return new ExpectedAlert(
        call.encoder(), target.name(), target.source(), call.keys(), "", target.pagers(), excused);
  }

  /** One for each of the encoder's {@code expect} lines. */
  static List<ExpectedAlert> written(ConfiguredEncoder encoder, ResolvedSystem resolved) {
    List<ExpectedAlert> expectedAlerts = new ArrayList<>();
    for (Expectation expected : resolved.system().all(PagingSystem::getExpectations)) {
      if (expected.getEncoder() == encoder.declaration()) {
        expectedAlerts.add(
            new ExpectedAlert(
                encoder,
                "expect",
                expected,
                expected.getKeys(),
                Objects.requireNonNullElse(expected.getMessage(), ""),
                expected.getAlerts().stream().filter(WholeSystem::isLinked).toList(),
                Set.of()));
      }
    }
    return expectedAlerts;
  }

  /** Decodes the emulator's output as audio, and compares who alerts with who should. */
  Optional<ProofFailure> check(List<Transmission> output, PagerPopulation pagerPopulation) {
    Set<Pager> alerted = new LinkedHashSet<>();
    List<String> shown = new ArrayList<>();
    boolean upsideDown = false;
    for (Transmission keyUp : output) {
      Reception onAir =
          RadioLink.decode(ChannelGuards.keyed(encoder.channel(), transmitted(keyUp)));
      List<HeardPage> upright = onAir.pages().stream().filter(page -> !page.inverted()).toList();
      upsideDown |= upright.size() < onAir.pages().size();
      var heard = new Reception(onAir.tones(), upright, onAir.guard());
      pagerPopulation
          .answering(encoder.channel(), heard)
          .forEach(monitored -> alerted.add(monitored.pager()));
      heard.pages().forEach(page -> shown.add(page.page().message().strip()));
    }
    Set<Pager> meant = new HashSet<>(alerts);
    List<String> woke =
        names(alerted.stream().filter(pager -> !meant.contains(pager) && !excused.contains(pager)));
    List<String> slept = names(alerts.stream().filter(pager -> !alerted.contains(pager)));
    List<String> faults = new ArrayList<>();
    if (!woke.isEmpty()) {
      faults.add(EnglishText.and(woke) + " woke");
    }
    if (!slept.isEmpty()) {
      faults.add(
          EnglishText.and(slept)
              + " slept"
              + (upsideDown ? ", since the data has the wrong polarity" : ""));
    }
    if (!alerts.isEmpty()
        && slept.isEmpty()
        && !message.isEmpty()
        && shown.stream().noneMatch(this::isMessage)) {
      faults.add("the message " + SourceSyntax.quoted(message) + " did not arrive");
    }
    if (faults.isEmpty()) {
      return Optional.empty();
    }
    List<PagerCode> sent =
        output.stream().flatMap(keyUp -> keyUp.pages().stream()).map(Page::code).toList();
    return Optional.of(
        failure(
            sent,
            woke,
            slept,
            "sent "
                + (sent.isEmpty()
                    ? "nothing"
                    : sent.stream().map(PagerCode::text).collect(Collectors.joining(", then ")))
                + "; "
                + String.join("; ", faults)));
  }

  /**
   * A design inverts data only because its transmitter inverts it again, so that is applied here.
   */
  private Transmission transmitted(Transmission keyUp) {
    return new Transmission(
        keyUp.parts(), keyUp.guard(), keyUp.inverted() != encoder.configuration().invertsData());
  }

  ProofFailure refused(Refusal refusal) {
    return failure(List.of(), List.of(), names(alerts.stream()), refusal.reason());
  }

  /**
   * Keys other than digits stand for other characters on each format, so only digits are compared.
   */
  private boolean isMessage(String shown) {
    return message.matches("\\d+") ? shown.equals(message) : !shown.isEmpty();
  }

  ProofFailure failure(List<PagerCode> sent, List<String> woke, List<String> slept, String what) {
    return new ProofFailure(
        encoder.name(),
        subject,
        source,
        keys,
        sent,
        woke,
        slept,
        encoder.name() + " dial " + SourceSyntax.keys(keys) + " (" + subject + "): " + what);
  }

  private static List<String> names(Stream<Pager> pagers) {
    return pagers.map(Pager::getName).toList();
  }
}

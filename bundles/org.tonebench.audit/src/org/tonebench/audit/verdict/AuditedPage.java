package org.tonebench.audit.verdict;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.recording.measure.ToneReading;
import org.tonebench.recording.spectrogram.SpectrogramPng;

/**
 * One recorded page with its verdict.
 *
 * @param match the page of the design that it stands for
 * @param calls every address that it pages, the target's first
 * @param reasons why it did not pass
 * @param sleepReasons those of the reasons that say why a pager sleeps
 * @param notes what else was noticed; none of it changes the verdict
 * @param alerted the names of the pagers that alert, as {@code slept} and {@code woke} are those of
 *     the pagers that do not and should, and that do and should not
 */
public record AuditedPage(
    MeasuredPage measured,
    Optional<CodeMatch> match,
    List<AddressCall> calls,
    PageVerdict verdict,
    List<String> reasons,
    List<String> sleepReasons,
    List<String> notes,
    List<String> alerted,
    List<String> slept,
    List<String> woke) {
  public Duration start() {
    return measured.start();
  }

  public Duration end() {
    return measured.end();
  }

  /** The pager or group that it was meant for. */
  public Optional<PagingTarget> target() {
    return calls.stream().findFirst().map(AddressCall::target);
  }

  /** Whether it is a page to this address, whatever its verdict. */
  public boolean isTo(PagedAddress address) {
    return calls.stream()
        .anyMatch(
            call ->
                call.address().source() == address.source()
                    && call.address().name().equals(address.name()));
  }

  /** Whether its channel has a guard, and none was heard. */
  public boolean isGuardAssumed() {
    return measured.guard().isEmpty()
        && match
            .flatMap(own -> ChannelGuards.sentOn(own.page().channel(), own.page().code()))
            .isPresent();
  }

  /** The address as it was heard. */
  public String heardText() {
    return measured
        .heard()
        .map(heard -> heard.page().code().text())
        .orElseGet(
            () ->
                measured.tones().stream()
                    .map(reading -> ToneWording.hertz(reading.tone().frequency()))
                    .collect(Collectors.joining(" ", "tones ", "")));
  }

  /** The message as its pager shows it; empty for none. */
  public String message() {
    return measured
        .heard()
        .map(
            heard ->
                match.map(own -> own.page().code().shows(heard)).orElse(heard.page().message()))
        .orElse("");
  }

  /** By how many percent each tone is high; none for data, and for a page that is nobody's. */
  public List<Double> offsets() {
    return Stream.concat(
            match.stream().flatMap(own -> own.offsets().stream()),
            new DoubleToneLimits(measured, match).offsets().stream())
        .toList();
  }

  /** The length of each tone that has an offset, or else of each that was heard. */
  public List<Duration> lengths() {
    List<ToneReading> tones =
        offsets().isEmpty()
            ? measured.allTones()
            : Stream.concat(
                    match.get().tones().stream().map(CodeMatch.MatchedTone::reading),
                    measured.doubleTone().stream())
                .toList();
    return tones.stream().map(reading -> reading.tone().length()).toList();
  }

  /** Its mark on a spectrogram. */
  public SpectrogramPng.MarkedSpan mark() {
    return new SpectrogramPng.MarkedSpan(
        start(),
        end(),
        SourceSyntax.oneLine(
            verdict.word() + ": " + target().map(PagingTarget::name).orElseGet(this::heardText)));
  }
}

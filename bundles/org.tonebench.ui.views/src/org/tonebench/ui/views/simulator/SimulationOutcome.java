package org.tonebench.ui.views.simulator;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.PageText;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.track.ToneDetail;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.widgets.TableRow;

/**
 * How the pagers of one system react to captured audio.
 *
 * @param reactions by name, for those that alerted
 * @param log a row for each call
 */
record SimulationOutcome(
    CapturedAudio capture, Map<String, PagerReaction> reactions, List<TableRow> log) {
  static final List<String> HEADINGS = List.of("Time", "Alerts", "Heard");

  /** What an alerted pager does, and what its display then shows. */
  record PagerReaction(String doing, String display) {}

  /**
   * For a receiver of a named make, its emulator decides whether a simulated page alerts it, since
   * the user may have changed its channel or mode.
   */
  static SimulationOutcome of(
      CapturedAudio capture, SimulationHistory history, ResolvedSystem resolved) {
    Map<Pager, SimulationHistory.ReplayedReceiver> played = new HashMap<>();
    Map<String, PagerReaction> reactions = new LinkedHashMap<>();
    List<TableRow> log = new ArrayList<>();
    Deque<HeardSound> sounds = new ArrayDeque<>(capture.otherSounds());
    for (CapturedAudio.CapturedPage call : capture.calls()) {
      while (!sounds.isEmpty()
          && sounds.element().start().compareTo(call.heard().pages().get(0).start()) < 0) {
        log.add(rowOf(sounds.remove()));
      }
      List<MonitoredAddress> answering = new ArrayList<>();
      for (MonitoredAddress monitored : call.alertedIn().apply(resolved)) {
        Optional<SimulationHistory.ReplayedReceiver> own =
            Optional.of(monitored.pager())
                .filter(pager -> !capture.isRecording() && resolved.receivers().containsKey(pager))
                .map(
                    pager -> played.computeIfAbsent(pager, key -> history.replayTo(key, resolved)));
        if (own.map(SimulationHistory.ReplayedReceiver::alerted).orElse(true)) {
          answering.add(monitored);
          reactions.put(
              monitored.pager().getName(),
              own.map(known -> reaction(known.emulator()))
                  .orElseGet(() -> reaction(monitored, call.heard())));
        }
      }
      List<HeardPage> pages = call.heard().pages();
      TableRow row =
          TableRow.of(
              PageText.clock(
                  call.offset().plus(pages.isEmpty() ? Duration.ZERO : pages.get(0).start())),
              answering.isEmpty() ? "nobody" : EnglishText.and(PagerPopulation.names(answering)),
              pages.isEmpty()
                  ? "no page"
                  : pages.stream()
                      .map(SimulationOutcome::textOf)
                      .collect(Collectors.joining("; ")));
      log.add(
          row.onClick(
              () ->
                  answering.stream()
                      .findFirst()
                      .ifPresent(monitored -> CurrentSystem.get().select(monitored.source()))));
    }
    sounds.forEach(sound -> log.add(rowOf(sound)));
    return new SimulationOutcome(capture, reactions, log);
  }

  private static TableRow rowOf(HeardSound sound) {
    return TableRow.of(PageText.clock(sound.start()), "nobody", "no page: " + sound.text());
  }

  private static String textOf(HeardPage page) {
    return PageText.of(page.page())
        + ToneDetail.of(page)
            .filter(detail -> !detail.doubts().isEmpty())
            .map(detail -> " (doubtful: " + detail.doubtsText() + ")")
            .orElse("");
  }

  /** One line: "542 on Desk: Station1 alerts". */
  String summary() {
    return capture.title()
        + ": "
        + (reactions.isEmpty() ? "nobody" : EnglishText.and(reactions.keySet()))
        + (reactions.size() > 1 ? " alert" : " alerts")
        + (capture.spectrogram().isEmpty() || capture.note().isEmpty()
            ? ""
            : "; " + capture.note());
  }

  private static PagerReaction reaction(ReceiverEmulator emulator) {
    return new PagerReaction(
        emulator.status(), String.join(" ", emulator.display()).strip().replaceAll(" +", " "));
  }

  private static PagerReaction reaction(MonitoredAddress monitored, Reception heard) {
    String display =
        heard.pages().stream()
            .filter(
                page ->
                    monitored.answers(new Reception(heard.tones(), List.of(page), heard.guard())))
            .map(monitored.code()::shows)
            .filter(text -> !text.isEmpty())
            .reduce("", (earlier, later) -> later);
    return new PagerReaction(
        monitored.group().map(group -> "call to " + group).orElse("its own address"), display);
  }
}

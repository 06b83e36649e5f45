package org.tonebench.ui.views.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Network;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Watch;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.Words;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Reception;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Row;

/**
 * What a capture does to the pagers of one system.
 *
 * @param reactions by name, for those that alerted
 * @param log a row for each call
 */
record Outcome(Capture capture, Map<String, Reaction> reactions, List<Row> log) {
  static final List<String> HEADINGS = List.of("Time", "Alerts", "Heard");

  /** What an alerted pager does, and what its display then shows. */
  record Reaction(String doing, String display) {}

  /**
   * A receiver of a named make has the last word on a sending: the user may have turned it away.
   */
  static Outcome of(Capture capture, History history, Network network) {
    Map<Pager, History.Played> played = new HashMap<>();
    Map<String, Reaction> reactions = new LinkedHashMap<>();
    List<Row> log = new ArrayList<>();
    for (Capture.Call call : capture.calls()) {
      List<Watch> answering = new ArrayList<>();
      for (Watch watch : call.judge().apply(network)) {
        Optional<History.Played> own =
            Optional.of(watch.pager())
                .filter(pager -> !capture.isRecording() && network.receivers().containsKey(pager))
                .map(pager -> played.computeIfAbsent(pager, key -> history.playedTo(key, network)));
        if (own.map(History.Played::alerted).orElse(true)) {
          answering.add(watch);
          reactions.put(
              watch.pager().getName(),
              own.map(known -> reaction(known.handset()))
                  .orElseGet(() -> reaction(watch, call.heard())));
        }
      }
      List<HeardPage> pages = call.heard().pages();
      Row row =
          Row.of(
              PageText.clock(
                  call.offset().plus(pages.isEmpty() ? Duration.ZERO : pages.get(0).start())),
              answering.isEmpty() ? "nobody" : Words.and(Audience.names(answering)),
              pages.isEmpty()
                  ? "no page"
                  : pages.stream()
                      .map(page -> PageText.of(page.page()))
                      .collect(Collectors.joining("; ")));
      log.add(
          row.onClick(
              () ->
                  answering.stream()
                      .findFirst()
                      .ifPresent(watch -> CurrentSystem.get().select(watch.source()))));
    }
    return new Outcome(capture, reactions, log);
  }

  /** One line: "542 on Desk: Station1 alerts". */
  String summary() {
    return capture.title()
        + ": "
        + (reactions.isEmpty() ? "nobody" : Words.and(reactions.keySet()))
        + (reactions.size() > 1 ? " alert" : " alerts")
        + (capture.spectrogram().isEmpty() || capture.note().isEmpty()
            ? ""
            : "; " + capture.note());
  }

  private static Reaction reaction(Handset handset) {
    return new Reaction(
        handset.status(), String.join(" ", handset.display()).strip().replaceAll(" +", " "));
  }

  private static Reaction reaction(Watch watch, Reception heard) {
    String display =
        heard.pages().stream()
            .filter(
                page -> watch.answers(new Reception(heard.tones(), List.of(page), heard.guard())))
            .map(watch.code()::shows)
            .filter(text -> !text.isEmpty())
            .reduce("", (earlier, later) -> later);
    return new Reaction(
        watch.group().map(group -> "call to " + group).orElse("its own address"), display);
  }
}

package org.tonebench.cli.audio;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Network;
import org.tonebench.cli.shell.Json;
import org.tonebench.devices.Watch;
import org.tonebench.model.chart.Capcode;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.chart.NearestCapcodes;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.display.Display;
import org.tonebench.signal.display.MessageDetail;
import org.tonebench.signal.guard.GuardNames;
import org.tonebench.signal.spectrogram.SpectrogramPng;
import org.tonebench.signal.timeline.Sighting;

/** Says what a page in a recording is: its measurements, its nearest capcodes and who it alerts. */
public final class Report {

  private static final int CAPCODES_IN_TEXT = 4;
  private static final String INDENT = " ".repeat(12);

  private final Optional<Network> system;
  private final Display display;
  private final int channels;

  /** {@code display} says how to read messages, where that is not to be guessed. */
  public Report(Optional<Network> system, Display display, int channels) {
    this.system = system;
    this.display = display;
    this.channels = channels;
  }

  public JsonObject json(Sighting sighting) {
    HeardPage heard = sighting.heard();
    List<Watch> watches = watches(sighting);
    JsonObject json =
        PageJson.of(
            new HeardPage(shown(heard, watches), heard.start(), heard.length(), heard.inverted()),
            names(watches));
    PageJson.addAll(
        json,
        Json.object(
            "alertedIfGuarded", ifGuarded(sighting, watches),
            "lengths", sighting.tones().stream().map(HeardTone::length).toList(),
            "capcodes", capcodes(heard).stream().map(Capcode::text).toList(),
            "channel", sighting.channel().stream().map(index -> index + 1).findFirst(),
            "complete", remarks(heard).isEmpty()));
    return PageJson.addAll(json, guardJson(sighting.guard()));
  }

  /** CTCSS in hertz as {@code guard}, and every standard name of a DCS code as {@code dcs}. */
  public static JsonObject guardJson(Optional<Guard> guard) {
    Optional<Frequency> tone = guard.flatMap(GuardNames::tone);
    return Json.object(
        "guard",
        tone,
        "dcs",
        guard
            .filter(one -> tone.isEmpty())
            .map(
                one ->
                    Stream.concat(Stream.of(one), GuardNames.twins(one).stream())
                        .map(dcs -> dcs.text().substring("dcs ".length()))
                        .toList()));
  }

  /** The page's line of the timeline, and those that go under it. */
  public List<String> lines(Sighting sighting) {
    HeardPage heard = sighting.heard();
    List<Watch> watches = watches(sighting);
    List<String> notes = new ArrayList<>();
    sighting
        .channel()
        .ifPresent(
            index ->
                notes.add(channels > 2 ? "channel " + (index + 1) : index == 0 ? "left" : "right"));
    if (heard.inverted()) {
      notes.add("inverted");
    }
    notes.addAll(remarks(heard));
    sighting.guard().ifPresent(guard -> notes.add("guard " + GuardNames.describe(guard)));
    List<String> lines = new ArrayList<>();
    lines.add(
        timed(
            heard.start(),
            PageText.of(shown(heard, watches))
                + (notes.isEmpty() ? "" : "  [" + String.join(", ", notes) + "]")));
    if (!sighting.tones().isEmpty() && sighting.tones().size() <= 7) {
      lines.add(
          INDENT
              + "tones: "
              + sighting.tones().stream()
                  .map(
                      tone ->
                          Decimals.text(tone.frequency().hertz(), 1, 1)
                              + " Hz "
                              + Decimals.text(Durations.seconds(tone.length()), 2, 2)
                              + " s")
                  .collect(Collectors.joining(", ")));
    }
    List<Capcode> capcodes = capcodes(heard);
    if (!capcodes.isEmpty()) {
      lines.add(INDENT + "nearest: " + nearest(capcodes));
    }
    if (system.isPresent()) {
      lines.add(
          INDENT + "alerts: " + (watches.isEmpty() ? "nobody" : String.join(", ", names(watches))));
      List<String> guarded = ifGuarded(sighting, watches);
      if (!guarded.isEmpty()) {
        lines.add(
            INDENT + "if their guard was sent (none was heard): " + String.join(", ", guarded));
      }
    }
    return lines;
  }

  public static String line(HeardId id) {
    return timed(id.start(), "station ID " + id.text());
  }

  /** The page on a spectrogram. */
  public SpectrogramPng.Mark mark(Sighting sighting) {
    HeardPage heard = sighting.heard();
    Code code = heard.page().code();
    List<String> alerted = names(watches(sighting));
    String address =
        code.digits().isEmpty()
            ? code.tones().stream()
                .map(tone -> Decimals.text(tone.hertz(), 1, 1))
                .collect(Collectors.joining(" / "))
            : code.digits();
    return new SpectrogramPng.Mark(
        heard.start(),
        heard.end(),
        Syntax.oneLine(
            code.format()
                + " "
                + address
                + (alerted.isEmpty() ? "" : ": " + String.join(", ", alerted))));
  }

  private static String timed(Duration start, String text) {
    String clock = PageText.clock(start);
    return " ".repeat(Math.max(0, INDENT.length() - 2 - clock.length())) + clock + "  " + text;
  }

  private static String nearest(List<Capcode> capcodes) {
    String first =
        capcodes.stream()
            .limit(CAPCODES_IN_TEXT)
            .map(capcode -> capcode.text().substring("two-tone ".length()))
            .collect(Collectors.joining(", "));
    int more = capcodes.size() - CAPCODES_IN_TEXT;
    return first
        + (more > 0 ? " and " + more + " more" : "")
        + " ("
        + Decimals.text(capcodes.get(0).percentOff(), 1, 1)
        + " % off)";
  }

  /** A pager that was paged knows whether its messages are digits or text. */
  private Page shown(HeardPage heard, List<Watch> watches) {
    Page guessed = heard.page();
    if (display == Display.UNSPECIFIED) {
      return watches.isEmpty()
          ? guessed
          : new Page(guessed.code(), watches.get(0).code().shows(heard));
    }
    boolean digits = guessed.message().equals(MessageDetail.shown(heard, Display.NUMERIC));
    return display == Display.GERMAN && digits
        ? guessed
        : new Page(guessed.code(), MessageDetail.shown(heard, display));
  }

  private static List<String> remarks(HeardPage heard) {
    List<String> remarks = new ArrayList<>();
    if (heard.page().message().indexOf(MessageDetail.LOST) >= 0) {
      remarks.add("damaged");
    }
    if (heard.detail().isPresent()
        && heard.detail().get() instanceof MessageDetail detail
        && detail.cutShort()) {
      remarks.add("may be cut short");
    }
    return remarks;
  }

  private List<Watch> watches(Sighting sighting) {
    return system.isEmpty()
        ? List.of()
        : sighting.alerted(system.get().audience()::answeringAnywhere);
  }

  /** Scanners filter the guard out of their audio, and a short page hides it. */
  private List<String> ifGuarded(Sighting sighting, List<Watch> alerted) {
    if (system.isEmpty() || sighting.guard().isPresent()) {
      return List.of();
    }
    List<String> already = names(alerted);
    return system.get().system().all(PagingSystem::getChannels).stream()
        .flatMap(channel -> Guards.of(Optional.of(channel)).stream())
        .distinct()
        .flatMap(guard -> names(watches(sighting.under(guard))).stream())
        .filter(name -> !already.contains(name))
        .distinct()
        .toList();
  }

  private static List<String> names(List<Watch> watches) {
    return watches.isEmpty() ? List.of() : Audience.names(watches);
  }

  private List<Capcode> capcodes(HeardPage heard) {
    return NearestCapcodes.of(
        heard.page().code(),
        () -> system.isPresent() ? system.get().system().charts() : Charts.builtIn());
  }
}

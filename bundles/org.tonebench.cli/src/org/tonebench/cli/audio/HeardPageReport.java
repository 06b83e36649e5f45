package org.tonebench.cli.audio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.PageJudge;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.cli.shell.JsonMembers;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.chart.Capcode;
import org.tonebench.model.chart.ListedTones;
import org.tonebench.model.chart.NearestCapcodes;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.chart.VocodedTones;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.recording.spectrogram.SpectrogramPng;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.display.MessageDetail;
import org.tonebench.signal.fivetone.DoubleTone;
import org.tonebench.signal.guard.GuardNames;
import org.tonebench.signal.track.PageDoubt;

/** Describes a page in a recording: its measurements, its nearest capcodes and who it alerts. */
public final class HeardPageReport {

  private static final int CAPCODES_IN_TEXT = 4;
  private static final String INDENT = " ".repeat(12);

  private final Optional<ResolvedSystem> system;
  private final DisplayKind display;
  private final int channels;
  private final ExpressAlarms express;
  private final Optional<PageJudge> judge;

  /** {@code display} says how to read messages, where that is not to be guessed. */
  public HeardPageReport(
      Optional<ResolvedSystem> system, DisplayKind display, int channels, ExpressAlarms express) {
    this.express = express;
    this.system = system;
    this.display = display;
    this.channels = channels;
    judge = system.map(resolved -> new PageJudge(AuditScope.whole(resolved)));
  }

  public JsonMembers json(RecordedPage recordedPage) {
    HeardPage heard = recordedPage.heard();
    List<MonitoredAddress> monitoredAddresses = monitoredAddresses(recordedPage);
    JsonMembers json =
        PageJson.of(
            new HeardPage(
                shown(heard, monitoredAddresses), heard.start(), heard.length(), heard.inverted()),
            names(monitoredAddresses));
    json.add(
        "alertedIfGuarded",
        ifGuarded(recordedPage, monitoredAddresses),
        "textFor",
        express.textFor(heard, monitoredAddresses),
        "reasons",
        whySlept(recordedPage),
        "lengths",
        recordedPage.tones().stream().map(HeardTone::length).toList(),
        "capcodes",
        capcodes(heard).stream().map(Capcode::text).toList(),
        "vocoder",
        vocoded(heard).map(tones -> tones.vocoder().keyword()),
        "channel",
        recordedPage.channel().isPresent()
            ? OptionalInt.of(recordedPage.channel().getAsInt() + 1)
            : OptionalInt.empty(),
        "complete",
        remarks(heard).isEmpty() && !recordedPage.doubts().contains(PageDoubt.LOST_KEYS));
    ToneReport.add(json, recordedPage);
    return addGuard(json, recordedPage.guard());
  }

  /** CTCSS in hertz as {@code guard}, and every standard name of a DCS code as {@code dcs}. */
  public static JsonMembers addGuard(JsonMembers json, Optional<Guard> guard) {
    Optional<Frequency> tone = guard.flatMap(GuardNames::tone);
    return json.add(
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
  public List<String> lines(RecordedPage recordedPage) {
    HeardPage heard = recordedPage.heard();
    List<MonitoredAddress> monitoredAddresses = monitoredAddresses(recordedPage);
    List<String> notes = new ArrayList<>();
    recordedPage
        .channel()
        .ifPresent(
            index ->
                notes.add(channels > 2 ? "channel " + (index + 1) : index == 0 ? "left" : "right"));
    if (heard.inverted()) {
      notes.add("inverted");
    }
    notes.addAll(remarks(heard));
    notes.addAll(ToneReport.notes(recordedPage));
    recordedPage.guard().ifPresent(guard -> notes.add("guard " + GuardNames.describe(guard)));
    List<String> lines = new ArrayList<>();
    lines.add(
        timed(
            heard.start(),
            PageText.of(shown(heard, monitoredAddresses))
                + (notes.isEmpty() ? "" : "  [" + String.join(", ", notes) + "]")));
    if (!recordedPage.doubts().isEmpty()) {
      lines.add(INDENT + "doubtful: " + recordedPage.doubtsText());
    }
    lines.addAll(toneLines(recordedPage));
    List<String> textFor = express.textFor(heard, monitoredAddresses);
    if (!textFor.isEmpty()) {
      lines.add(INDENT + "text for: " + String.join(", ", textFor));
    }
    if (system.isPresent()) {
      lines.add(
          INDENT
              + "alerts: "
              + (monitoredAddresses.isEmpty()
                  ? "nobody"
                  : String.join(", ", names(monitoredAddresses))));
      whySlept(recordedPage).forEach(reason -> lines.add(INDENT + "near miss: " + reason));
      List<String> guarded = ifGuarded(recordedPage, monitoredAddresses);
      if (!guarded.isEmpty()) {
        lines.add(
            INDENT + "if their guard was sent (none was heard): " + String.join(", ", guarded));
      }
    }
    return lines;
  }

  private List<String> whySlept(RecordedPage recordedPage) {
    return judge.map(known -> known.whySlept(recordedPage)).orElse(List.of());
  }

  /** Its tones as they were measured, and the charts that hold them. */
  private List<String> toneLines(RecordedPage recordedPage) {
    HeardPage heard = recordedPage.heard();
    List<String> lines = new ArrayList<>();
    if (!recordedPage.tones().isEmpty() && recordedPage.tones().size() <= 7) {
      lines.add(INDENT + "tones: " + listedTones(recordedPage.tones()));
    }
    DoubleTone.of(heard)
        .ifPresent(siren -> lines.add(INDENT + "double tone: " + listedTones(siren.tones())));
    List<Capcode> capcodes = capcodes(heard);
    Optional<VocodedTones> vocoded = vocoded(heard);
    if (vocoded.isPresent()) {
      lines.add(
          INDENT
              + "after a "
              + vocoded.get().vocoder().title()
              + " vocoder, these stand for "
              + vocoded.get().rangesText());
    }
    if (!capcodes.isEmpty()) {
      lines.add(
          INDENT
              + (vocoded.isPresent()
                  ? "can be: " + listed(capcodes)
                  : "nearest: " + nearest(capcodes)));
    }
    if (heard.page().code().digits().isEmpty()) {
      ListedTones.closerThan(
              capcodes.stream().map(Capcode::percentOff),
              heard.page().code().tones(),
              Tolerance.DEFAULT)
          .ifPresent(listed -> lines.add(INDENT + "near: " + listed.text()));
    }
    return lines;
  }

  private static String listedTones(List<HeardTone> tones) {
    return tones.stream()
        .map(
            tone ->
                Decimals.text(tone.frequency().hertz(), 1, 1)
                    + " Hz "
                    + Decimals.text(Durations.seconds(tone.length()), 2, 2)
                    + " s")
        .collect(Collectors.joining(", "));
  }

  public static String line(HeardId id) {
    return timed(id.start(), id.description());
  }

  public static String line(HeardSound sound) {
    return timed(sound.start(), "no page: " + sound.text());
  }

  /** The page on a spectrogram. */
  public SpectrogramPng.MarkedSpan mark(RecordedPage recordedPage) {
    HeardPage heard = recordedPage.heard();
    PagerCode code = heard.page().code();
    List<String> alerted = names(monitoredAddresses(recordedPage));
    String address =
        code.digits().isEmpty()
            ? code.tones().stream()
                .map(tone -> Decimals.text(tone.hertz(), 1, 1))
                .collect(Collectors.joining(" / "))
            : code.digits();
    return new SpectrogramPng.MarkedSpan(
        heard.start(),
        heard.end(),
        SourceSyntax.oneLine(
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
    return listed(capcodes) + " (" + Decimals.text(capcodes.get(0).percentOff(), 1, 1) + " % off)";
  }

  private static String listed(List<Capcode> capcodes) {
    String first =
        capcodes.stream()
            .limit(CAPCODES_IN_TEXT)
            .map(capcode -> capcode.text().substring("two-tone ".length()))
            .collect(Collectors.joining(", "));
    int more = capcodes.size() - CAPCODES_IN_TEXT;
    return first + (more > 0 ? " and " + more + " more" : "");
  }

  /** The address of an alerted pager tells whether the message is digits or text. */
  private Page shown(HeardPage heard, List<MonitoredAddress> monitoredAddresses) {
    Page guessed = heard.page();
    if (display == DisplayKind.UNSPECIFIED) {
      return monitoredAddresses.isEmpty()
          ? guessed
          : new Page(guessed.code(), monitoredAddresses.get(0).code().shows(heard));
    }
    boolean digits = guessed.message().equals(MessageDetail.shown(heard, DisplayKind.NUMERIC));
    return display == DisplayKind.GERMAN && digits
        ? guessed
        : MessageDetail.pageFor(heard, display);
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

  private List<MonitoredAddress> monitoredAddresses(RecordedPage recordedPage) {
    return system.isEmpty()
        ? List.of()
        : recordedPage.alerted(system.get().pagerPopulation()::answeringAnywhere);
  }

  /** Scanners filter the guard out of their audio, and a short page hides it. */
  private List<String> ifGuarded(RecordedPage recordedPage, List<MonitoredAddress> alerted) {
    if (system.isEmpty() || recordedPage.guard().isPresent()) {
      return List.of();
    }
    List<String> already = names(alerted);
    return system.get().system().all(PagingSystem::getChannels).stream()
        .flatMap(channel -> ChannelGuards.of(Optional.of(channel)).stream())
        .distinct()
        .flatMap(guard -> names(monitoredAddresses(recordedPage.under(guard))).stream())
        .filter(name -> !already.contains(name))
        .distinct()
        .toList();
  }

  private static List<String> names(List<MonitoredAddress> monitoredAddresses) {
    return monitoredAddresses.isEmpty() ? List.of() : PagerPopulation.names(monitoredAddresses);
  }

  private List<Capcode> capcodes(HeardPage heard) {
    return vocoded(heard)
        .map(tones -> tones.capcodes(charts()))
        .orElseGet(() -> NearestCapcodes.of(heard.page().code(), this::charts));
  }

  private Optional<VocodedTones> vocoded(HeardPage heard) {
    PagerCode code = heard.page().code();
    return code.digits().isEmpty()
        ? VocodedTones.recognised(code.tones(), this::charts)
        : Optional.empty();
  }

  private ToneCharts charts() {
    return system.isPresent() ? system.get().system().charts() : ToneCharts.builtIn();
  }
}

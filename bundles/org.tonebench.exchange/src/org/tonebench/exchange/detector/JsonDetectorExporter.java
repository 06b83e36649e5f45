package org.tonebench.exchange.detector;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.base.io.FileContent;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Writes a detector for each pair of tones, for iCAD or for fd-tone-notify. */
public enum JsonDetectorExporter implements FileExporter {
  ICAD(
      FileKind.ICAD,
      """
      {"station_number": 0, "c_tone": 0, "d_tone": 0, "ignore_time": 60.0,
       "alert_emails": [], "alert_email_subject": "", "alert_email_body": "",
       "mqtt_topic": "", "mqtt_start_message": "", "mqtt_stop_message": "",
       "mqtt_message_interval": 0, "pushover_group_token": "", "pushover_app_token": "",
       "pushover_subject": "", "pushover_body": "", "pushover_sound": "", "stream_url": "",
       "webhook_url_override": "", "webhook_headers_override": "",
       "post_to_facebook": 0, "post_to_telegram": 0}
      """),
  FD_TONE_NOTIFY(
      FileKind.FD_TONE_NOTIFY,
      """
      {"notifications": {
        "preRecording": {"pushbullet": [], "webhooks": [], "externalCommands": [], "emails": []},
        "postRecording": {"pushbullet": [], "webhooks": [], "externalCommands": [], "emails": []}}}
      """);

  private static final String ICAD_ID = "detector_id";

  private final FileKind kind;

  /** The other keys of a detector, set so that it notifies nobody. */
  private final String blank;

  JsonDetectorExporter(FileKind kind, String blank) {
    this.kind = kind;
    this.blank = blank;
  }

  @Override
  public FileKind kind() {
    return kind;
  }

  @Override
  public String extension() {
    return "json";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    var system = new ExportView(parsed);
    Predicate<PagerCode> fits =
        this == ICAD ? TwoToneCode.class::isInstance : TonesCfgExporter::fits;
    List<ExchangeNote> notes =
        new ArrayList<>(
            system.leftOut(
                fits,
                this == ICAD
                    ? "iCAD's detectors hold two-tone addresses only"
                    : "fd-tone-notify holds two-tone and long-tone addresses only"));
    untimedTones(system, system.held(fits)).forEach(notes::add);
    Map<String, JsonObject> detectors = new LinkedHashMap<>();
    for (ExportView.ExportedAddress held : system.held(fits)) {
      String name = held.caption();
      for (int copy = 2; detectors.containsKey(name); copy++) {
        name = held.caption() + " " + copy;
      }
      if (!name.equals(held.caption())) {
        notes.add(
            ExchangeNote.info("a further detector for " + held.caption() + " is called " + name));
      }
      JsonObject detector =
          detector(name, held.address().code().tones(), system.limits(held.target()).tolerance());
      Stream.of(
              KeptSettings.after(held.target().source(), kind),
              JsonParser.parseString(blank).getAsJsonObject())
          .forEach(more -> more.asMap().forEach(detector.asMap()::putIfAbsent));
      detectors.put(name, detector);
    }
    String text =
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(this == ICAD ? byName(detectors) : listed(detectors.values()));
    // Escapes read alike in every code page.
    String ascii =
        Pattern.compile("[^\\x00-\\x7F]")
            .matcher(text)
            .replaceAll(
                found ->
                    found
                        .group()
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\\\u%04x", unit))
                        .collect(Collectors.joining()));
    return new ExportedFile(FileContent.of(ascii + "\n"), notes);
  }

  /**
   * fd-tone-notify does not time a tone, so a long tone's detector fires on any page that has it.
   */
  private static List<ExchangeNote> untimedTones(
      ExportView system, List<ExportView.ExportedAddress> all) {
    TreeMap<Double, String> inPairs = new TreeMap<>();
    for (ExportView.ExportedAddress held : all) {
      if (held.address().code() instanceof TwoToneCode pair) {
        pair.tones().forEach(tone -> inPairs.putIfAbsent(tone.hertz(), held.target().name()));
      }
    }
    List<ExchangeNote> notes = new ArrayList<>();
    for (ExportView.ExportedAddress held : all) {
      if (!(held.address().code() instanceof TwoToneCode)) {
        double hertz = held.address().code().tones().get(0).hertz();
        double within = hertz * system.limits(held.target()).tolerance().percent() / 100;
        inPairs.subMap(hertz - within, true, hertz + within, true).values().stream()
            .limit(1)
            .map(
                other ->
                    "fd-tone-notify does not time a tone, so the detector of "
                        + held.target().name()
                        + " also fires on two-tone pages with its tone, such as that to "
                        + other)
            .forEach(message -> notes.add(ExchangeNote.warning(message)));
      }
    }
    return notes;
  }

  private JsonObject detector(String name, List<Frequency> tones, Tolerance tolerance) {
    var detector = new JsonObject();
    var hertz = new JsonArray();
    tones.forEach(tone -> hertz.add(new BigDecimal(TonesCfgExporter.text(List.of(tone)))));
    if (this == ICAD) {
      detector.add("a_tone", hertz.get(0));
      detector.add("b_tone", hertz.get(1));
      detector.addProperty(
          "tone_tolerance", new BigDecimal(Decimals.text(tolerance.percent(), 0, 4)));
    } else {
      detector.addProperty("name", name);
      detector.add("tones", hertz);
      detector.addProperty(
          "tolerancePercent", new BigDecimal(Decimals.text(tolerance.percent() / 100, 2, 6)));
    }
    return detector;
  }

  /** iCAD silences all detectors that share an id once one has matched, so each gets its own. */
  private static JsonObject byName(Map<String, JsonObject> detectors) {
    Set<String> taken = new HashSet<>(Set.of(""));
    List<JsonObject> unnumbered =
        detectors.values().stream()
            .filter(detector -> !taken.add(JsonInput.text(detector.get(ICAD_ID))))
            .toList();
    int next = 1;
    for (JsonObject detector : unnumbered) {
      while (!taken.add(Integer.toString(next))) {
        next++;
      }
      detector.addProperty(ICAD_ID, next);
    }
    var root = new JsonObject();
    detectors.forEach(root::add);
    return root;
  }

  private static JsonObject listed(Collection<JsonObject> detectors) {
    var all = new JsonArray();
    detectors.forEach(all::add);
    var detection = new JsonObject();
    detection.add("detectors", all);
    var root = new JsonObject();
    root.add("detection", detection);
    return root;
  }
}

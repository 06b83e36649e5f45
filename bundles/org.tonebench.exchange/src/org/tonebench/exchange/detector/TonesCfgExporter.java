package org.tonebench.exchange.detector;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.io.FileContent;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * Writes a tone set for each two-tone and long-tone address, with the limits of the simulated
 * pager.
 */
public final class TonesCfgExporter implements FileExporter {
  @Override
  public FileKind kind() {
    return FileKind.TONES_CFG;
  }

  @Override
  public String extension() {
    return "cfg";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    var system = new ExportView(parsed);
    List<ExportView.ExportedAddress> all = system.held(TonesCfgExporter::fits);
    Set<String> names =
        all.stream()
            .map(held -> SourceSyntax.name(held.target().name()))
            .collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    Set<String> heads = new HashSet<>();
    List<String> sections = new ArrayList<>();
    for (ExportView.ExportedAddress held : all) {
      PagingTarget target = held.target();
      Map<String, String> keys = new LinkedHashMap<>(Map.of("description", held.caption()));
      keys.putAll(detection(held.address().code(), system.limits(target)));
      keys.put(ToneSet.OWN + "name", SourceSyntax.name(target.name()));
      keys.put(ToneSet.OWN + "also", seen.add(target.name()) ? "" : "yes");
      keys.put(ToneSet.OWN + "address", held.address().text());
      keys.put(ToneSet.OWN + "tones", text(held.address().code().tones()));
      keys.put(
          ToneSet.OWN + "members",
          ExportView.members(target).stream()
              .filter(names::contains)
              .collect(Collectors.joining(", ")));
      keys.put(ToneSet.OWN + "definitions", ExportView.definitions(target));
      keys.values().removeIf(String::isEmpty);
      keys.replaceAll((key, value) -> ToneSet.escaped(SourceSyntax.oneLine(value)));
      Map<String, String> kept = KeptSettings.textsAfter(target.source(), kind());
      String name = SourceSyntax.oneLine(Objects.toString(kept.remove(ToneSet.SECTION), ""));
      addKept(keys, kept, held.address().code());
      var section =
          new StringBuilder(
              "["
                  + (!name.isEmpty() && heads.add(name) ? name : "Tone" + (sections.size() + 1))
                  + "]\n");
      keys.forEach(
          (key, value) ->
              section
                  .append(SourceSyntax.oneLine(key))
                  .append(" = ")
                  .append(value.replaceAll("\\R", "\n  "))
                  .append('\n'));
      sections.add(section.toString());
    }
    List<ExchangeNote> notes =
        new ArrayList<>(
            system.leftOut(
                TonesCfgExporter::fits, "tones.cfg holds two-tone and long-tone addresses only"));
    all.stream()
        .map(ExportView.ExportedAddress::target)
        .filter(
            target ->
                target.kind() == PagingTarget.TargetKind.GROUP
                    && ExportView.members(target).stream().noneMatch(names::contains))
        .map(PagingTarget::name)
        .distinct()
        .forEach(
            name ->
                notes.add(
                    ExchangeNote.warning(
                        name + " has none of its members here, and would be imported as a pager")));
    return new ExportedFile(FileContent.of(String.join("\n", sections)), notes);
  }

  /** A least length that was kept holds for as long as the page still reaches it. */
  static void addKept(Map<String, String> keys, Map<String, String> kept, PagerCode code) {
    Map<String, Duration> sent = sent(code);
    kept.forEach(
        (key, value) -> {
          if (!key.endsWith("tonelength")) {
            keys.putIfAbsent(key, value);
          } else if (sent.containsKey(key)
              && value.matches("\\d*\\.?\\d+")
              && Double.parseDouble(value)
                  <= Durations.seconds(sent.getOrDefault(key, Duration.ZERO))) {
            keys.put(key, value);
          }
        });
  }

  /** How long each tone is sent, by the key of its least length. */
  static Map<String, Duration> sent(PagerCode code) {
    return code instanceof TwoToneCode pair
        ? Map.of("atonelength", pair.timing().first(), "btonelength", pair.timing().second())
        : Map.of("longtonelength", ((LongToneCode) code).timing().group());
  }

  static Duration gap(PagerCode code) {
    return code instanceof TwoToneCode pair ? pair.timing().gap() : Duration.ZERO;
  }

  static String text(List<Frequency> tones) {
    return tones.stream()
        .map(tone -> Decimals.text(tone.hertz(), 1, 3))
        .collect(Collectors.joining(" "));
  }

  static boolean fits(PagerCode code) {
    return code instanceof TwoToneCode || code instanceof LongToneCode;
  }

  static Map<String, String> detection(PagerCode code, DecoderTolerances limits) {
    Map<String, String> keys = new LinkedHashMap<>();
    if (code instanceof TwoToneCode pair) {
      TwoToneTiming timing = pair.timing();
      keys.put("atone", text(List.of(pair.first())));
      keys.put("atonelength", seconds(MinimumLengths.needed(timing.first(), limits)));
      keys.put("btone", text(List.of(pair.second())));
      keys.put(
          "btonelength",
          seconds(MinimumLengths.needed(Durations.min(timing.first(), timing.second()), limits)));
      keys.put("gaplength", seconds(timing.gap()));
    } else {
      keys.put("longtone", text(code.tones()));
      keys.put(
          "longtonelength",
          seconds(MinimumLengths.needed(((LongToneCode) code).timing().group(), limits)));
    }
    keys.put("tone_tolerance", Decimals.text(limits.tolerance().percent() / 100, 2, 6));
    return keys;
  }

  private static String seconds(Duration time) {
    return Decimals.text(Durations.seconds(time), 1, 3);
  }
}

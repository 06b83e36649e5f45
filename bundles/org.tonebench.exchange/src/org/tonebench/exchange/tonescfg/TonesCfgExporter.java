package org.tonebench.exchange.tonescfg;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.analysis.Target;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.Exported;
import org.tonebench.exchange.Exporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Roster;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Timing;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * Writes a tone set for each two-tone and long-tone address, with the limits of the simulated
 * pager.
 */
public final class TonesCfgExporter implements Exporter {
  @Override
  public FileKind kind() {
    return FileKind.TONES_CFG;
  }

  @Override
  public String extension() {
    return "cfg";
  }

  @Override
  public Exported write(Source source) {
    var roster = new Roster(source);
    List<Roster.Held> all = roster.held(TonesCfgExporter::fits);
    Set<String> names =
        all.stream().map(held -> Syntax.name(held.target().name())).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    List<String> sections = new ArrayList<>();
    for (Roster.Held held : all) {
      Target target = held.target();
      Map<String, String> keys = new LinkedHashMap<>(Map.of("description", held.caption()));
      keys.putAll(detection(held.address().code(), roster.limits(target)));
      keys.put(ToneSet.OWN + "name", Syntax.name(target.name()));
      keys.put(ToneSet.OWN + "also", seen.add(target.name()) ? "" : "yes");
      keys.put(ToneSet.OWN + "address", held.address().text());
      keys.put(ToneSet.OWN + "tones", text(held.address().code().tones()));
      keys.put(
          ToneSet.OWN + "members",
          Roster.members(target).stream()
              .filter(names::contains)
              .collect(Collectors.joining(", ")));
      keys.put(ToneSet.OWN + "definitions", Roster.definitions(target));
      keys.values().removeIf(String::isEmpty);
      var section = new StringBuilder("[Tone" + (sections.size() + 1) + "]\n");
      keys.forEach(
          (key, value) ->
              section.append(key).append(" = ").append(Syntax.oneLine(value)).append('\n'));
      sections.add(section.toString());
    }
    List<Note> notes =
        new ArrayList<>(
            roster.leftOut(
                TonesCfgExporter::fits, "tones.cfg holds two-tone and long-tone addresses only"));
    all.stream()
        .map(Roster.Held::target)
        .filter(
            target ->
                target.kind() == Target.Kind.GROUP
                    && Roster.members(target).stream().noneMatch(names::contains))
        .map(Target::name)
        .distinct()
        .forEach(
            name ->
                notes.add(
                    Note.warning(
                        name + " has none of its members here, and would be imported as a pager")));
    return new Exported(Content.of(String.join("\n", sections)), notes);
  }

  static String text(List<Frequency> tones) {
    return tones.stream()
        .map(tone -> Decimals.text(tone.hertz(), 1, 3))
        .collect(Collectors.joining(" "));
  }

  private static boolean fits(Code code) {
    return code instanceof TwoToneCode || code instanceof LongToneCode;
  }

  private static Map<String, String> detection(Code code, Acceptance limits) {
    Map<String, String> keys = new LinkedHashMap<>();
    if (code instanceof TwoToneCode pair) {
      Timing timing = pair.timing();
      keys.put("atone", text(List.of(pair.first())));
      keys.put("atonelength", seconds(Minimums.needed(timing.first(), limits)));
      keys.put("btone", text(List.of(pair.second())));
      keys.put(
          "btonelength",
          seconds(Minimums.needed(Durations.min(timing.first(), timing.second()), limits)));
      keys.put("gaplength", seconds(timing.gap()));
    } else {
      keys.put("longtone", text(code.tones()));
      keys.put(
          "longtonelength",
          seconds(Minimums.needed(((LongToneCode) code).timing().group(), limits)));
    }
    keys.put("tone_tolerance", Decimals.text(limits.tolerance().percent() / 100, 2, 6));
    return keys;
  }

  private static String seconds(Duration time) {
    return Decimals.text(Durations.seconds(time), 1, 3);
  }
}

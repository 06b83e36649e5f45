package org.tonebench.analysis.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Changes;
import org.tonebench.devices.Setup;
import org.tonebench.model.text.Words;

/** Who is affected by a new version of a system, and what must be done to each encoder. */
public record Comparison(List<Affected> affected, List<Rework> encoders) {
  /** What happened to something between the versions. */
  public enum Fate {
    ADDED,
    REMOVED,
    CHANGED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A pager, group or stack that differs, with one line for each difference. */
  public record Affected(Target.Kind kind, String name, Fate fate, List<String> details) {}

  /** An encoder that needs work. One that is new, or of another make, gets all of its files. */
  public record Rework(String encoder, Fate fate, Changes changes) {}

  public static Comparison between(Network old, Network now) {
    return new Comparison(affected(old, now), reworks(old, now));
  }

  public boolean isEmpty() {
    return affected.isEmpty() && encoders.isEmpty();
  }

  /** The whole comparison for a person, line by line. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    affected.forEach(
        target ->
            addEntry(
                lines,
                target.kind().word() + " " + target.name() + " " + target.fate().word(),
                target.details()));
    encoders.forEach(
        rework ->
            addEntry(
                lines,
                "encoder " + rework.encoder() + " " + rework.fate().word(),
                rework.changes().summary()));
    lines.add(
        isEmpty()
            ? "Nothing changes."
            : affected.size()
                + " affected; "
                + Words.count(
                    encoders.stream().filter(rework -> rework.fate() != Fate.REMOVED).count(),
                    "encoder")
                + " to set.");
    return lines;
  }

  private static void addEntry(List<String> lines, String heading, List<String> details) {
    lines.add(heading);
    details.forEach(detail -> lines.add("  " + detail));
  }

  private static List<Affected> affected(Network old, Network now) {
    Map<String, Profile> before = Profile.allOf(old);
    List<Affected> affected = new ArrayList<>();
    Profile.allOf(now)
        .forEach(
            (name, profile) -> {
              Optional<Profile> earlier = Optional.ofNullable(before.remove(name));
              List<String> details = earlier.map(profile::since).orElseGet(profile::lines);
              if (earlier.isEmpty() || !details.isEmpty()) {
                affected.add(
                    new Affected(
                        profile.kind(),
                        name,
                        earlier.isEmpty() ? Fate.ADDED : Fate.CHANGED,
                        details));
              }
            });
    before.forEach(
        (name, profile) ->
            affected.add(new Affected(profile.kind(), name, Fate.REMOVED, List.of())));
    return affected;
  }

  private static List<Rework> reworks(Network old, Network now) {
    Map<String, Setup> before = new LinkedHashMap<>();
    old.units().forEach(unit -> before.put(unit.name(), unit.setup()));
    List<Rework> reworks = new ArrayList<>();
    for (Unit unit : now.units()) {
      Setup setup = unit.setup();
      Optional<Setup> earlier = Optional.ofNullable(before.remove(unit.name()));
      Changes changes =
          earlier
              .filter(other -> other.device().make().equals(setup.device().make()))
              .map(setup::changesFrom)
              .orElseGet(
                  () ->
                      new Changes(
                          List.of("a new " + setup.device().title() + ": set it up in full"),
                          setup.files()));
      if (!changes.summary().isEmpty() || !changes.files().isEmpty()) {
        reworks.add(
            new Rework(unit.name(), earlier.isEmpty() ? Fate.ADDED : Fate.CHANGED, changes));
      }
    }
    before
        .keySet()
        .forEach(
            name -> reworks.add(new Rework(name, Fate.REMOVED, new Changes(List.of(), Map.of()))));
    return reworks;
  }
}

package org.tonebench.analysis.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.InstallerChanges;

/** Who is affected by a new version of a system, and what must be done to each encoder. */
public record SystemComparison(List<AffectedTarget> affected, List<EncoderRework> encoders) {
  /** What happened to something between the versions. */
  public enum ChangeKind {
    ADDED,
    REMOVED,
    CHANGED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A pager, group or stack that differs, with one line for each difference. */
  public record AffectedTarget(
      PagingTarget.TargetKind kind, String name, ChangeKind changeKind, List<String> details) {
    /** The lines that matter to a dispatcher and are no part of how it is paged. */
    public List<String> dispatchDetails() {
      return details.stream()
          .filter(line -> Stream.of("alerts: ", "label: ", "number: ").anyMatch(line::startsWith))
          .toList();
    }
  }

  /** An encoder that needs work. One that is new, or of another make, gets all of its files. */
  public record EncoderRework(String encoder, ChangeKind changeKind, InstallerChanges changes) {}

  public static SystemComparison between(ResolvedSystem old, ResolvedSystem now) {
    return new SystemComparison(affected(old, now), reworks(old, now));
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
                target.kind().word() + " " + target.name() + " " + target.changeKind().word(),
                target.details()));
    encoders.forEach(
        rework ->
            addEntry(
                lines,
                "encoder " + rework.encoder() + " " + rework.changeKind().word(),
                rework.changes().summary()));
    lines.add(
        isEmpty()
            ? "Nothing changes."
            : affected.size()
                + " affected; "
                + EnglishText.count(
                    encoders.stream()
                        .filter(rework -> rework.changeKind() != ChangeKind.REMOVED)
                        .count(),
                    "encoder")
                + " to set.");
    return lines;
  }

  private static void addEntry(List<String> lines, String heading, List<String> details) {
    lines.add(heading);
    details.forEach(detail -> lines.add("  " + detail));
  }

  private static List<AffectedTarget> affected(ResolvedSystem old, ResolvedSystem now) {
    Map<String, TargetFacts> before = TargetFacts.allOf(old);
    List<AffectedTarget> affected = new ArrayList<>();
    TargetFacts.allOf(now)
        .forEach(
            (name, facts) -> {
              Optional<TargetFacts> earlier = Optional.ofNullable(before.remove(name));
              List<String> details = earlier.map(facts::since).orElseGet(facts::lines);
              if (earlier.isEmpty() || !details.isEmpty()) {
                affected.add(
                    new AffectedTarget(
                        facts.kind(),
                        name,
                        earlier.isEmpty() ? ChangeKind.ADDED : ChangeKind.CHANGED,
                        details));
              }
            });
    before.forEach(
        (name, facts) ->
            affected.add(new AffectedTarget(facts.kind(), name, ChangeKind.REMOVED, List.of())));
    return affected;
  }

  /** What to do to an encoder that is set as {@code earlier}, or that is new. */
  public static InstallerChanges changes(
      Optional<EncoderConfiguration> earlier, EncoderConfiguration wanted) {
    return earlier
        .filter(other -> other.device().make().equals(wanted.device().make()))
        .map(wanted::changesFrom)
        .orElseGet(
            () ->
                InstallerChanges.inFull(
                    "a new " + wanted.device().title() + ": set it up in full", wanted));
  }

  private static List<EncoderRework> reworks(ResolvedSystem old, ResolvedSystem now) {
    Map<String, EncoderConfiguration> before = new LinkedHashMap<>();
    old.encoders().forEach(encoder -> before.put(encoder.name(), encoder.configuration()));
    List<EncoderRework> reworks = new ArrayList<>();
    for (ConfiguredEncoder encoder : now.encoders()) {
      EncoderConfiguration configuration = encoder.configuration();
      Optional<EncoderConfiguration> earlier = Optional.ofNullable(before.remove(encoder.name()));
      InstallerChanges changes = changes(earlier, configuration);
      if (!changes.summary().isEmpty() || !changes.files().isEmpty()) {
        reworks.add(
            new EncoderRework(
                encoder.name(),
                earlier.isEmpty() ? ChangeKind.ADDED : ChangeKind.CHANGED,
                changes));
      }
    }
    before
        .keySet()
        .forEach(
            name ->
                reworks.add(
                    new EncoderRework(
                        name, ChangeKind.REMOVED, new InstallerChanges(List.of(), Map.of()))));
    return reworks;
  }
}

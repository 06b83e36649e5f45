package org.tonebench.dsl.repair;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.repair.RepairMonitor;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.analysis.repair.RepairPlan;
import org.tonebench.analysis.repair.RepairSearch;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Callee;

/**
 * A repair of a system's text. It writes nothing: the command line and the workbench each put its
 * texts where they belong.
 */
public record SystemRepair(SystemTexts before, RepairPlan plan) {

  /**
   * Searches for the least repair. The parsed system is only read.
   *
   * @throws org.tonebench.base.Refusal if it has a syntax error or an import that cannot be read
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static SystemRepair of(
      PagingLanguage language, ParsedSystem parsed, RepairOptions options, RepairMonitor monitor) {
    var before = new SystemTexts(language, parsed);
    return new SystemRepair(before, RepairSearch.run(before, options, monitor));
  }

  /** The repaired system, which has passed the checks; empty where there is none. */
  public Optional<SystemTexts> after() {
    return plan.result().map(SystemTexts.class::cast);
  }

  /** The files whose text changes, for a preview or for an editor to apply. */
  public List<RepairedFile> files() {
    return filesOf(after());
  }

  /** The same, where these pagers and groups are also marked {@code locked} in the text. */
  public List<RepairedFile> filesLocking(Set<String> names) {
    return filesOf(after().map(repaired -> names.isEmpty() ? repaired : locking(repaired, names)));
  }

  private static SystemTexts locking(SystemTexts system, Set<String> names) {
    List<TextEdit> edits =
        names.stream()
            .flatMap(name -> system.resolved().find(name).stream())
            .map(PagingTarget::source)
            .filter(source -> source instanceof Callee callee && !callee.isLocked())
            .<TextEdit>map(source -> new TextEdit.InsertInside(source, "locked"))
            .toList();
    return (SystemTexts) system.edited(edits).orElseThrow();
  }

  private List<RepairedFile> filesOf(Optional<SystemTexts> changed) {
    List<RepairedFile> files = new ArrayList<>();
    Map<Path, String> old = before.texts();
    changed
        .map(SystemTexts::texts)
        .orElse(Map.of())
        .forEach(
            (path, text) -> {
              if (!text.equals(old.get(path))) {
                files.add(new RepairedFile(path, old.getOrDefault(path, ""), text));
              }
            });
    return files;
  }
}

package org.tonebench.ui.views.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.repair.RepairChange;
import org.tonebench.analysis.repair.RepairMonitor;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.analysis.repair.RepairPlan;
import org.tonebench.analysis.repair.VocoderOutlook;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.dsl.repair.RepairedFile;
import org.tonebench.dsl.repair.SystemRepair;
import org.tonebench.model.finding.Severity;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.widgets.HeadedNotes.NoteSection;
import org.tonebench.ui.views.widgets.TableRow;

/**
 * A repair, in the words and rows that the dialog shows. It is made off the UI thread.
 *
 * @param withLocks the same files, where the ticked locks are written into the text as well
 * @param left the errors and warnings of the repaired system
 */
record RepairPreview(
    RepairPlan plan,
    RepairOptions options,
    List<RepairedFile> files,
    List<RepairedFile> withLocks,
    List<TextDiagnostic> left,
    boolean hasImports) {
  static final List<String> HEADINGS = List.of("Name", "From", "To", "Pagers");
  private static final int MOST_LISTED = 50;

  static RepairPreview search(ParsedSystem parsed, RepairOptions options, RepairMonitor monitor) {
    SystemRepair repair = SystemRepair.of(TextAnalyser.language(), parsed, options, monitor);
    return new RepairPreview(
        repair.plan(),
        options,
        repair.files(),
        repair.filesLocking(options.locks()),
        repair.after().stream()
            .flatMap(after -> after.parsed().diagnostics().stream())
            .filter(found -> found.severity() != Severity.INFO)
            .sorted(Comparator.comparing(found -> !found.isError()))
            .toList(),
        parsed.resolved().system().files().size() > 1);
  }

  /** The cost, and what a repair does not mend. */
  String headline() {
    long errors = left.stream().filter(TextDiagnostic::isError).count();
    return plan.summary()
        + (left.isEmpty()
            ? ""
            : " The system still has "
                + EnglishText.count(errors, "error")
                + " and "
                + EnglishText.count(left.size() - errors, "warning")
                + ".");
  }

  List<TableRow> changes(ResolvedSystem before) {
    return plan.changes().stream()
        .map(
            change ->
                TableRow.of(change.name(), change.from(), change.to(), change.costText())
                    .onClick(
                        () ->
                            before
                                .find(change.name())
                                .ifPresent(target -> CurrentSystem.get().select(target.source()))))
        .toList();
  }

  VocoderOutlook outlook() {
    return new VocoderOutlook(plan.vocoded(), options.vocoder());
  }

  /** The pagers and groups whose locks bear on this repair. */
  List<String> lockable() {
    return Stream.concat(
            plan.changes().stream()
                .filter(change -> change.part() == RepairChange.RepairedPart.CODE)
                .flatMap(
                    change -> Stream.concat(Stream.of(change.name()), change.pagers().stream())),
            plan.obstacles().stream().flatMap(obstacle -> obstacle.locks().stream()))
        .distinct()
        .toList();
  }

  /** Each changed line of the text, before and after. */
  static List<NoteSection> lines(List<RepairedFile> changed) {
    List<NoteSection> sections = new ArrayList<>();
    for (RepairedFile file : changed) {
      for (RepairedFile.ChangedLines lines : file.changedLines()) {
        sections.add(
            new NoteSection(
                file.path().getFileName() + ", line " + lines.line(),
                Stream.concat(
                        lines.before().lines().map(line -> "− " + line.strip()),
                        lines.after().lines().map(line -> "+ " + line.strip()))
                    .toList()));
      }
    }
    return sections;
  }

  List<NoteSection> notes() {
    List<String> obstacles =
        new ArrayList<>(plan.obstacles().stream().map(RepairPlan.RepairObstacle::message).toList());
    if (plan.result().isEmpty() && hasImports && !options.imports()) {
      obstacles.add("imported files count as locked until you let them change");
    }
    return List.of(
        NoteSection.ofClauses("In the way", obstacles),
        new NoteSection(
            "Not repaired",
            some(
                left.stream()
                    .map(found -> found.severity().word() + ": " + found.message())
                    .toList())),
        new NoteSection("Also", plan.notes()),
        new NoteSection("On " + options.vocoder().title(), outlook().warnings()),
        new NoteSection(
            "Shared on purpose?",
            some(
                plan.sharedCodes().stream()
                    .map(code -> code.advice() + " " + code.group())
                    .toList())));
  }

  /** All the files' edits, for one undo step. */
  static List<RenameService.FileChange> edits(List<RepairedFile> changed) {
    return changed.stream()
        .map(file -> new RenameService.FileChange(file.path(), file.before(), file.fix()))
        .toList();
  }

  private static List<String> some(List<String> all) {
    return all.size() <= MOST_LISTED
        ? all
        : Stream.concat(
                all.stream().limit(MOST_LISTED),
                Stream.of("There are " + (all.size() - MOST_LISTED) + " more."))
            .toList();
  }
}

package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.repair.solver.SearchBudget;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.text.SourceSyntax;

/**
 * Gives an encoder another timing where pages false only in the one that it sends, as when a long
 * second tone is someone's long tone.
 */
final class EncoderTimings {
  private final SearchBudget budget;
  private final List<RepairChange> changes = new ArrayList<>();
  private final Set<List<Integer>> avoidable = new HashSet<>();
  private RepairTrial trial;

  private record TimingFix(Encoder encoder, SuggestedFix fix) {}

  EncoderTimings(RepairTrial trial, SearchBudget budget) {
    this.trial = trial;
    this.budget = budget;
    boolean improved = true;
    while (improved) {
      improved = improve();
    }
  }

  RepairTrial result() {
    return trial;
  }

  List<RepairChange> changes() {
    return changes;
  }

  /** The codes that still clash, though they would not in some other timing that works. */
  Set<List<Integer>> avoidable() {
    return avoidable;
  }

  private boolean improve() {
    avoidable.clear();
    Set<List<Integer>> altered = alteredClashes(trial);
    Optional<TimingFix> best = Optional.empty();
    RepairTrial old = trial;
    for (TimingFix timing : altered.isEmpty() ? List.<TimingFix>of() : fixes()) {
      budget.stopIfCancelled();
      Optional<RepairTrial> changed =
          old.text()
              .edited(timing.fix().edits())
              .map(text -> new RepairTrial(text, old.options()))
              .filter(next -> next.lostSince(old).isEmpty() && next.errorsAddedTo(old).isEmpty());
      if (changed.isPresent()) {
        Set<List<Integer>> left = alteredClashes(changed.get());
        altered.stream().filter(clash -> !left.contains(clash)).forEach(avoidable::add);
        if (changed.get().faultCount() < trial.faultCount()) {
          trial = changed.get();
          best = Optional.of(timing);
        }
      }
    }
    best.ifPresent(
        timing ->
            changes.add(
                FreeFixes.ofSetting(
                    RepairChange.RepairedPart.ENCODER,
                    timing.encoder().getName(),
                    old.text(),
                    timing.fix())));
    return best.isPresent();
  }

  private static Set<List<Integer>> alteredClashes(RepairTrial trial) {
    return trial.clashes(trial.views().get(0)).stream()
        .filter(ClashingCodes.CodeClash::altered)
        .map(ClashingCodes.CodeClash::codes)
        .collect(Collectors.toSet());
  }

  /** Each timing, in each setting that takes one, of each encoder that sends a clashing page. */
  private List<TimingFix> fixes() {
    AirView view = trial.views().get(0);
    List<HeldCode> clashing =
        alteredClashes(trial).stream().flatMap(List::stream).map(view.codes()::get).toList();
    List<TimingFix> fixes = new ArrayList<>();
    for (ConfiguredEncoder encoder : view.resolved().encoders()) {
      Encoder declaration = encoder.declaration();
      if ((trial.options().imports()
              || WholeSystem.fileOf(declaration) == view.resolved().system().root())
          && clashing.stream()
              .flatMap(code -> code.pages().stream())
              .anyMatch(page -> encoder.variantOf(page).isPresent())) {
        List<EObject> settings = new ArrayList<>(List.of(declaration));
        declaration.eAllContents().forEachRemaining(settings::add);
        for (EObject setting : settings) {
          setting.eClass().getEAllReferences().stream()
              .filter(reference -> reference.getEType() == CatalogPackage.Literals.TONE_TIMING)
              .forEach(reference -> addFixes(fixes, declaration, setting, reference));
        }
      }
    }
    return fixes;
  }

  private void addFixes(
      List<TimingFix> fixes, Encoder encoder, EObject setting, EReference reference) {
    for (ToneTiming timing : trial.resolved().system().charts().timings()) {
      String name = SourceSyntax.name(timing);
      Optional<TextEdit> edit =
          setting.eIsSet(reference)
              ? Optional.of(new TextEdit.Replace(ModelPlace.of(setting, reference), name))
              : (setting == encoder
                      ? encoder.eContents().stream().findFirst()
                      : Optional.of(setting))
                  .map(before -> new TextEdit.InsertAfter(before, " timing " + name));
      if (setting.eGet(reference) != timing) {
        edit.ifPresent(
            known ->
                fixes.add(
                    new TimingFix(
                        encoder, new SuggestedFix("Use timing " + name, List.of(known)))));
      }
    }
  }
}

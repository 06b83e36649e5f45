package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.ReplacementCodes;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Frequency;

/** Checks each address's tones against the audio path. */
final class ToneCheck {

  private static final String OUTSIDE = " outside the range of paging tones, 250 to 3500 Hz";

  private ToneCheck() {}

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    List<Finding> found = new ArrayList<>();
    Set<Frequency> catalog =
        resolved.system().charts().toneGroups().stream()
            .flatMap(ToneCheck::tonesOf)
            .collect(Collectors.toSet());
    for (ToneGroup group : resolved.system().all(PagingSystem::getToneGroups)) {
      List<Frequency> outside = outside(tonesOf(group).toList());
      if (!outside.isEmpty()) {
        found.add(
            Finding.of(
                    PlanFinding.TONE_RANGE,
                    ModelPlace.of(group),
                    "tone group " + group.getName() + " has " + list(outside) + "," + OUTSIDE)
                .as(Severity.WARNING));
      }
    }
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        List<Frequency> outside = outside(address.code().tones());
        outside.removeAll(catalog);
        if (!outside.isEmpty() && address.source() instanceof Address written) {
          found.add(outOfRange(address, written, outside, fixSearch));
        }
      }
    }
    return found;
  }

  private static Finding outOfRange(
      PagedAddress address, Address written, List<Frequency> outside, FixSearch fixSearch) {
    Finding finding =
        Finding.of(
            PlanFinding.TONE_RANGE,
            ModelPlace.of(written),
            address.name() + " uses " + list(outside) + "," + OUTSIDE);
    return pointMoved(written, outside)
        .or(
            () ->
                fixSearch.safeCode(
                    address.name(),
                    written,
                    safeCode -> safeCode.code().tones().stream().noneMatch(outside::contains)))
        .map(finding::with)
        .orElse(finding);
  }

  /** Lists often give tones in tenths of a hertz, with no point. */
  private static Optional<SuggestedFix> pointMoved(Address written, List<Frequency> outside) {
    List<Frequency> tenths =
        outside.stream().map(tone -> new Frequency(tone.hertz() / 10)).toList();
    List<TextEdit> edits = new ArrayList<>();
    for (EAttribute attribute : written.eClass().getEAllAttributes()) {
      if (written.eGet(attribute) instanceof Frequency tone && outside.contains(tone)) {
        edits.add(
            new TextEdit.Replace(
                ModelPlace.of(written, attribute), tenths.get(outside.indexOf(tone)).toString()));
      }
    }
    return edits.isEmpty() || !outside(tenths).isEmpty()
        ? Optional.empty()
        : Optional.of(new SuggestedFix("Change to " + list(tenths), edits));
  }

  private static Stream<Frequency> tonesOf(ToneGroup group) {
    return Stream.concat(group.getTones().stream(), Stream.ofNullable(group.getDiagonal()))
        .filter(Objects::nonNull);
  }

  private static List<Frequency> outside(List<Frequency> tones) {
    List<Frequency> outside = new ArrayList<>();
    for (Frequency tone : tones) {
      if (!ReplacementCodes.isInRange(tone) && !outside.contains(tone)) {
        outside.add(tone);
      }
    }
    return outside;
  }

  private static String list(List<Frequency> tones) {
    return EnglishText.and(tones.stream().map(Frequency::toString).toList());
  }
}

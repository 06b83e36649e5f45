package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model15.Model15;

/**
 * A working copy of an encoder, in which unwritten settings are filled in. Findings point at the
 * written original.
 */
final class EncoderDraft {
  private final Model15 written;
  private final Model15 unit;
  private final Map<EObject, EObject> origins = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  EncoderDraft(Model15 written) {
    this.written = written;
    var copier = new EcoreUtil.Copier();
    unit = (Model15) copier.copy(written);
    copier.copyReferences();
    copier.forEach((original, copy) -> origins.put(copy, original));
    unit.getPages().clear();
    unit.setChannel(null);
    unit.setLabel(null);
    unit.setName(null);
  }

  Model15 written() {
    return written;
  }

  Model15 unit() {
    return unit;
  }

  String name() {
    return Objects.requireNonNullElse(written.getName(), "the unit");
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** The written object that a part of the copy came from; empty for one that was derived. */
  Optional<EObject> origin(EObject part) {
    return Optional.ofNullable(origins.get(part));
  }

  ModelPlace place(EObject part) {
    return ModelPlace.of(origin(part).orElse(written));
  }

  ModelPlace place(EObject part, EStructuralFeature setting) {
    return origin(part)
        .filter(original -> original.eIsSet(setting))
        .map(original -> ModelPlace.of(original, setting))
        .orElse(place(part));
  }

  void report(Finding finding) {
    findings.add(finding);
  }

  void report(Model15Finding kind, ModelPlace place, String message) {
    report(Finding.of(kind, place, message));
  }

  /** Reports a setting that cannot be, and goes on without it. */
  void refuse(EObject part, EStructuralFeature setting, String message) {
    report(Model15Finding.MODEL15_SETTING, place(part, setting), message);
    part.eUnset(setting);
  }

  /** Reports a format or stack that cannot be, and goes on without it. */
  void refuse(EObject part, String message) {
    report(Model15Finding.MODEL15_SETTING, place(part), message);
    EcoreUtil.remove(part);
  }

  <F> List<F> formats(Class<F> kind) {
    return unit.getFormats().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}

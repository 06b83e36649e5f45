package org.tonebench.exchange.xmi;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.model.catalog.Catalog;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.system.PagingSystem;

/** The copy of the built-in catalog that lets a stored model load where Tonebench is not. */
final class CatalogCopy {
  private CatalogCopy() {}

  /** Points a model at a copy of the catalog; empty for a model that does not use the catalog. */
  static Optional<EObject> attach(PagingSystem model) {
    var copier = new EcoreUtil.Copier();
    EObject copy = copier.copy(BuiltInCatalog.catalog());
    copier.copyReferences();
    return redirect(model, copier).isEmpty() ? Optional.empty() : Optional.of(copy);
  }

  /** Points a model back at the built-in catalog, with a note on each entry that differs there. */
  static List<ExchangeNote> detach(PagingSystem model, List<EObject> roots) {
    Map<String, EObject> builtIn = new HashMap<>();
    BuiltInCatalog.catalog().eContents().forEach(entry -> builtIn.put(key(entry), entry));
    Map<EObject, EObject> originals = new HashMap<>();
    roots.stream()
        .filter(Catalog.class::isInstance)
        .flatMap(copy -> copy.eContents().stream())
        .forEach(
            entry ->
                Optional.ofNullable(builtIn.get(key(entry)))
                    .ifPresent(original -> originals.put(entry, original)));
    return redirect(model, originals).stream()
        .filter(entry -> !EcoreUtil.equals(entry, originals.get(entry)))
        .map(
            entry ->
                ExchangeNote.warning(
                    "its copy of the catalog's "
                        + key(entry)
                        + " differs from the built-in one, which was used"))
        .sorted(Comparator.comparing(ExchangeNote::message))
        .toList();
  }

  private static String key(EObject entry) {
    return entry.eClass().getName()
        + (entry instanceof CatalogEntry named ? " " + named.getName() : "");
  }

  /** Gives the targets that were replaced. */
  private static Set<EObject> redirect(PagingSystem model, Map<EObject, EObject> replacements) {
    Set<EObject> replaced = new HashSet<>();
    EcoreUtil.CrossReferencer.find(List.of(model))
        .forEach(
            (target, uses) -> {
              EObject replacement = replacements.get(target);
              if (replacement != null) {
                replaced.add(target);
                for (EStructuralFeature.Setting use : uses) {
                  if (use.getEStructuralFeature().isChangeable()) {
                    EcoreUtil.replace(use, target, replacement);
                  }
                }
              }
            });
    return replaced;
  }
}

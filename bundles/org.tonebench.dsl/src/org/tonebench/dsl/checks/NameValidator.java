package org.tonebench.dsl.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.catalog.Catalog;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;

/** Reports empty and duplicate names. */
public class NameValidator extends TopicValidator {
  @Check
  public void checkNames(PagingSystem file) {
    var system = new WholeSystem(file);
    unique(
        file,
        system.all(
            part ->
                Stream.of(part.getPagers(), part.getGroups(), part.getStacks())
                    .<Named>flatMap(List::stream)
                    .toList()),
        Named::getName);
    unique(file, system.all(PagingSystem::getEncoders), Named::getName);
    // A neighbour's file may well call its channel or pager type by the same name.
    unique(file, file.getPagerTypes(), Named::getName);
    unique(file, file.getChannels(), Named::getName);
    List<Function<Catalog, List<? extends CatalogEntry>>> charts =
        List.of(Catalog::getToneGroups, Catalog::getCodePlans, Catalog::getTimings);
    for (Function<Catalog, List<? extends CatalogEntry>> chart : charts) {
      unique(
          file,
          Stream.<Catalog>concat(Stream.of(BuiltInCatalog.catalog()), system.files().stream())
              .<CatalogEntry>flatMap(holder -> chart.apply(holder).stream())
              .toList(),
          entry -> entry.getName().toLowerCase(Locale.ROOT));
    }
  }

  private <T extends EObject> void unique(
      PagingSystem file, List<T> elements, Function<T, @Nullable String> key) {
    Map<String, EObject> first = new HashMap<>();
    for (T element : elements) {
      String name =
          element.eGet(element.eClass().getEStructuralFeature("name")) instanceof String given
              ? given
              : "";
      boolean here = element.eContainer() == file;
      if (name.isBlank()) {
        if (here) {
          report(TextFinding.INCOMPLETE, ModelPlace.of(element), "a name cannot be empty");
        }
        continue;
      }
      EObject earlier = first.putIfAbsent(String.valueOf(key.apply(element)), element);
      if (earlier == null) {
        continue;
      }
      String taken =
          "there is already "
              + EnglishText.withArticle(ElementNouns.of(earlier.eClass()))
              + " called "
              + name
              + " "
              + where(earlier, file);
      if (here) {
        report(
            Finding.of(TextFinding.DUPLICATE_NAME, ModelPlace.of(element), taken)
                .about(List.of(name)));
      } else if (!new WholeSystem(WholeSystem.fileOf(element))
              .files()
              .contains(earlier.eContainer())
          && earlier.eContainer() != BuiltInCatalog.catalog()) {
        // Neither imported file knows the other, so the duplicate is reported at this file's
        // import.
        report(
            Finding.of(
                    TextFinding.DUPLICATE_NAME,
                    ModelPlace.of(importOf(element, file)),
                    taken + ", and another " + where(element, file))
                .about(List.of(name)));
      }
    }
  }

  private static String where(EObject element, PagingSystem file) {
    if (element.eContainer() == BuiltInCatalog.catalog()) {
      return "in the catalog";
    }
    return element.eContainer() == file
        ? "on line " + TextPlaces.whole(element).getStartLine()
        : "in " + fileName(element);
  }
}

package org.tonebench.dsl.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.catalog.Catalog;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.QualifiedFile;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;

/** Reports empty and duplicate names. */
public class NameValidator extends TopicValidator {
  /** An element under a name that the checked file sees it by. */
  private record VisibleName(EObject element, String name) {}

  @Check
  public void checkNames(PagingSystem file) {
    List<QualifiedFile> files = QualifiedNames.seenFrom(file);
    unique(
        file,
        visible(
            files,
            part ->
                Stream.of(part.getPagers(), part.getGroups(), part.getStacks())
                    .<Named>flatMap(List::stream)
                    .toList()),
        name -> name);
    unique(file, visible(files, PagingSystem::getEncoders), name -> name);
    // A neighbour's file may well call its channel or pager type by the same name.
    List<QualifiedFile> own = List.of(new QualifiedFile(file, List.of()));
    unique(file, visible(own, PagingSystem::getChannels), name -> name);
    unique(file, visible(own, PagingSystem::getPagerTypes), name -> name);
    List<Function<Catalog, List<? extends CatalogEntry>>> charts =
        List.of(Catalog::getToneGroups, Catalog::getCodePlans, Catalog::getTimings);
    for (Function<Catalog, List<? extends CatalogEntry>> chart : charts) {
      Stream<VisibleName> builtIn =
          chart.apply(BuiltInCatalog.catalog()).stream()
              .map(entry -> new VisibleName(entry, entry.getName()));
      unique(
          file,
          Stream.concat(builtIn, visible(files, chart::apply).stream()).toList(),
          name -> name.toLowerCase(Locale.ROOT));
    }
  }

  private static List<VisibleName> visible(
      List<QualifiedFile> files, Function<PagingSystem, List<? extends EObject>> kind) {
    return files.stream()
        .flatMap(
            seen ->
                kind.apply(seen.file()).stream()
                    .map(element -> new VisibleName(element, seen.nameOf(element))))
        .toList();
  }

  private void unique(PagingSystem file, List<VisibleName> names, UnaryOperator<String> key) {
    Map<String, EObject> first = new HashMap<>();
    for (VisibleName visible : names) {
      EObject element = visible.element();
      String name = visible.name();
      boolean here = element.eContainer() == file;
      if (name.isBlank()) {
        if (here) {
          report(TextFinding.INCOMPLETE, ModelPlace.of(element), "a name cannot be empty");
        }
        continue;
      }
      EObject earlier = first.putIfAbsent(key.apply(name), element);
      if (earlier == null || earlier == element) {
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
                    taken
                        + ", and another "
                        + where(element, file)
                        + "; 'import … as NAME' keeps a file's names apart")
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

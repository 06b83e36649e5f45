package org.tonebench.dsl.ide.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.edit.DeclarationKind;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.system.PagingSystem;

/**
 * All that can be set on one declaration, or on a file. No make needs code of its own for this.
 *
 * @param focus the element that was asked for, whose part gets a section
 * @param problems the findings anywhere in the declaration
 */
public record ElementForm(
    EObject focus,
    String title,
    String help,
    List<FormSection> sections,
    List<TextDiagnostic> problems) {

  /** The fields of the declaration, of one of its parts, or of one area of its make's memory. */
  public record FormSection(String title, List<FormField> fields) {}

  /** The form of the declaration that an element is, or is part of. */
  public static ElementForm of(ParsedSystem parsed, EObject focus) {
    return new FormBuilder(parsed, focus).build();
  }

  /** The innermost element at a place in a file of the system; the file between declarations. */
  public static EObject elementAt(ParsedSystem parsed, Path file, int offset) {
    PagingSystem holder =
        parsed.resolved().system().files().stream()
            .filter(each -> TextAnalyser.fileOf(each).equals(Optional.of(file)))
            .findFirst()
            .orElse(parsed.root());
    EObject found = holder;
    for (Optional<EObject> inner = Optional.of(holder); inner.isPresent(); ) {
      found = inner.get();
      inner =
          found.eContents().stream()
              .filter(
                  part -> {
                    INode node = TextPlaces.whole(part);
                    return node.getTotalOffset() <= offset
                        && offset <= node.getTotalEndOffset()
                        && node.getOffset() <= offset;
                  })
              .findFirst();
    }
    return found;
  }

  /** The fields of a declaration that is yet to be written. They have no values, and no writers. */
  public static List<FormField> blank(ParsedSystem parsed, DeclarationKind kind) {
    return new FormBuilder(parsed, parsed.root()).blank(kind);
  }

  public List<FormField> fields() {
    return sections.stream().flatMap(section -> section.fields().stream()).toList();
  }

  public Optional<FormField> field(String key) {
    return fields().stream().filter(field -> field.key().equals(key)).findFirst();
  }
}

package org.tonebench.dsl.ide.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.dsl.checks.ElementNouns;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.linking.SystemScopeProvider;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.resolve.QualifiedFile;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** The names of a system during an edit, and how each file must write them. */
public final class EditedNames {
  private final WholeSystem system;
  private final Map<EObject, String> renamed = new HashMap<>();

  /** The names that the edit brings, each with the kind of element that gets it. */
  private final Map<String, EClass> coming = new HashMap<>();

  private final Map<PagingSystem, Map<PagingSystem, QualifiedFile>> seen = new HashMap<>();

  EditedNames(WholeSystem system) {
    this.system = system;
  }

  /** The names of a kind that can be written where an element stands. */
  public static List<String> openTo(EObject context, EClass type) {
    List<String> names = new ArrayList<>();
    for (IEObjectDescription known : scope(context, type).getAllElements()) {
      names.add(SourceSyntax.name(known.getName().toString()));
    }
    return names;
  }

  /** A stem and the lowest number with which the main file knows no such name. */
  public static String unused(PagingSystem root, DeclarationKind kind, Set<String> alsoTaken) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> kind.stem() + number)
        .filter(
            name ->
                !alsoTaken.contains(name) && find(root, sharingNames(kind.type()), name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  static Optional<EObject> find(EObject context, EClass type, String name) {
    return Optional.ofNullable(
            scope(context, type)
                .getSingleElement(QualifiedName.create(QuotedStrings.unquotedIfQuoted(name))))
        .map(IEObjectDescription::getEObjectOrProxy);
  }

  void rename(EObject element, String name) {
    bring(name, element.eClass());
    renamed.put(element, name);
  }

  void declare(NewDeclaration declaration) {
    if (declaration.kind() == DeclarationKind.EXPECTATION) {
      return;
    }
    String name = declaration.name();
    EClass type = declaration.kind().type();
    if (name.isEmpty()) {
      throw new Refusal("the " + declaration.kind().noun() + " needs a name");
    }
    if (declaration.kind() == DeclarationKind.PAGER_TYPE && !SourceSyntax.isTypeName(name)) {
      throw new Refusal("a pager type's name is one word, and neither 'on' nor a make");
    }
    if (find(system.root(), sharingNames(type), name).isPresent()) {
      throw new Refusal("the name " + name + " is taken");
    }
    bring(name, type);
  }

  /** A typed name, which may be the file's own or the whole system's, as the file writes it. */
  String writtenIn(EObject context, EClass type, String typed) {
    String name = QuotedStrings.unquotedIfQuoted(typed);
    Optional<EObject> known = find(context, type, name).or(() -> find(system.root(), type, name));
    if (known.isPresent()) {
      return writtenIn(context, known.get());
    }
    if (coming.containsKey(name) && type.isSuperTypeOf(coming.get(name))) {
      return newNameIn(context, name);
    }
    throw new Refusal(
        "there is no "
            + ElementNouns.of(type)
            + " called "
            + name
            + SpellingHints.hint(name, openTo(context, type)));
  }

  /** The name of an element that the edit adds to the main file. */
  String newNameIn(EObject context, String name) {
    if (WholeSystem.fileOf(context) != system.root()) {
      throw unseen(context, name, system.root());
    }
    return SourceSyntax.name(name);
  }

  String writtenIn(EObject context, EObject element) {
    String own = renamed.getOrDefault(element, QualifiedNames.declaredName(element).orElse(""));
    if (!(element.eContainer() instanceof PagingSystem home)) {
      return SourceSyntax.catalogName(own);
    }
    QualifiedFile way = seenFrom(context).get(home);
    if (way == null) {
      throw unseen(context, SystemEdit.nameOf(element), home);
    }
    String name = way.qualifier() + own;
    return element instanceof CatalogEntry
        ? SourceSyntax.catalogName(name)
        : SourceSyntax.name(name);
  }

  /** Whether the file of an element can name what another file declares. */
  boolean sees(EObject context, PagingSystem file) {
    return seenFrom(context).containsKey(file);
  }

  private Map<PagingSystem, QualifiedFile> seenFrom(EObject context) {
    return seen.computeIfAbsent(WholeSystem.fileOf(context), QualifiedNames::nearestFrom);
  }

  private void bring(String name, EClass type) {
    EClass earlier = coming.put(name, type);
    if (earlier != null && sharingNames(earlier) == sharingNames(type)) {
      throw new Refusal("the name " + name + " would be given twice");
    }
  }

  private static Refusal unseen(EObject context, String name, PagingSystem home) {
    return new Refusal(
        SystemEdit.nameOf(SystemEdit.declarationOf(context))
            + " is in "
            + context.eResource().getURI().lastSegment()
            + ", which cannot name "
            + name
            + " because it does not import "
            + home.eResource().getURI().lastSegment());
  }

  private static EClass sharingNames(EClass type) {
    return Stream.of(SystemPackage.Literals.PAGEABLE, SystemPackage.Literals.ENCODER)
        .filter(general -> general.isSuperTypeOf(type))
        .findFirst()
        .orElse(type);
  }

  private static IScope scope(EObject context, EClass type) {
    return TextAnalyser.language().service(SystemScopeProvider.class).scopeOf(context, type);
  }
}

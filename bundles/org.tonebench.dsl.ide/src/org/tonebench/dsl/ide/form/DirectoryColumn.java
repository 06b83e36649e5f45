package org.tonebench.dsl.ide.form;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.dsl.ide.edit.AddressEdits;
import org.tonebench.dsl.ide.edit.DeclarationKind;
import org.tonebench.dsl.ide.edit.EditedNames;
import org.tonebench.dsl.ide.edit.ElementText;
import org.tonebench.dsl.ide.edit.GrammarClauses;
import org.tonebench.dsl.ide.edit.NewDeclaration;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.edit.TypedValues;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** The columns of the directory that can be edited, and what a change to a cell does. */
public enum DirectoryColumn {
  NAME("Name", SystemPackage.Literals.NAMED__NAME),
  LABEL("Label", SystemPackage.Literals.ON_CHANNEL__LABEL),
  ADDRESS("Address", SystemPackage.Literals.CALLEE__ADDRESSES),
  CHANNEL("Channel", SystemPackage.Literals.ON_CHANNEL__CHANNEL),
  /** A pager's groups, a group's members or a stack's entries. */
  MEMBERSHIP("Groups or members", SystemPackage.Literals.GROUP__MEMBERS),
  TYPE("Type", SystemPackage.Literals.PAGER__TYPE),
  SERIAL("Serial", SystemPackage.Literals.PAGER__SERIAL_NUMBER),
  OWNER("Owner", SystemPackage.Literals.PAGER__OWNER),
  COUNT("Count", SystemPackage.Literals.PAGER__COUNT),
  NUMBER("Number", SystemPackage.Literals.PAGEABLE__NUMBER);

  /** The heading of the column that says whether a row is a pager, a group or a stack. */
  public static final String KIND = "Kind";

  private final String heading;
  private final EStructuralFeature feature;

  DirectoryColumn(String heading, EStructuralFeature feature) {
    this.heading = heading;
    this.feature = feature;
  }

  /** By its heading in any letter case, or by a word that lists use for it. */
  public static Optional<DirectoryColumn> headed(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    return switch (word) {
      case "capcode", "code" -> Optional.of(ADDRESS);
      case "group", "groups", "members" -> Optional.of(MEMBERSHIP);
      default ->
          Stream.of(values()).filter(column -> column.heading.equalsIgnoreCase(word)).findFirst();
    };
  }

  public String heading() {
    return heading;
  }

  public boolean appliesTo(EClass type) {
    return this == MEMBERSHIP || GrammarClauses.find(type, feature).isPresent();
  }

  /** What a cell's editor starts with: only what the text states. */
  public String typed(ParsedSystem parsed, Pageable row) {
    if (this == MEMBERSHIP && row instanceof Pager pager) {
      return groupsOf(parsed, pager).stream()
          .map(group -> SourceSyntax.name(group.getName()))
          .collect(Collectors.joining(", "));
    }
    if (this == ADDRESS) {
      return row instanceof Callee holder ? AddressEdits.typed(holder) : "";
    }
    return GrammarClauses.find(row.eClass(), featureOf(row.eClass()))
        .flatMap(new ElementText(row)::typed)
        .orElse("");
  }

  /** Whether a cell holds several values, each of which is completed by itself. */
  public boolean isList() {
    return this == MEMBERSHIP || this == CHANNEL;
  }

  /** What to offer in a cell of a row, or of a new pager where there is none. */
  public Function<String, List<String>> choices(ParsedSystem parsed, Optional<Pageable> row) {
    EClass type = row.map(EObject::eClass).orElse(SystemPackage.Literals.PAGER);
    if (this == MEMBERSHIP && SystemPackage.Literals.PAGER.isSuperTypeOf(type)) {
      return FieldChoices.matching(
          () -> EditedNames.openTo(parsed.root(), SystemPackage.Literals.GROUP));
    }
    EObject context = row.isPresent() ? row.get() : parsed.root();
    return GrammarClauses.find(type, featureOf(type))
        .flatMap(clause -> FieldChoices.of(parsed, context, clause, Optional.empty()))
        .orElse(typed -> List.of());
  }

  public void set(SystemEdit edit, Pageable row, String typed) {
    if (this != MEMBERSHIP || !(row instanceof Pager pager)) {
      edit.set(row, featureOf(row.eClass()), typed);
      return;
    }
    ParsedSystem parsed = edit.parsed();
    Set<Group> wanted = new LinkedHashSet<>();
    for (String name : TypedValues.items(typed)) {
      Optional<EObject> found =
          parsed.resolved().find(QuotedStrings.unquotedIfQuoted(name)).map(PagingTarget::source);
      if (found.isEmpty() || !(found.get() instanceof Group group)) {
        throw new Refusal(
            "there is no group called "
                + name
                + SpellingHints.hint(
                    name, EditedNames.openTo(parsed.root(), SystemPackage.Literals.GROUP)));
      }
      wanted.add(group);
    }
    groupsOf(parsed, pager).stream()
        .filter(group -> !wanted.contains(group))
        .forEach(group -> edit.setMember(group, pager, false));
    wanted.forEach(group -> edit.setMember(group, pager, true));
  }

  /** Its key in a {@link NewDeclaration}. */
  String keyFor(DeclarationKind kind) {
    return this == MEMBERSHIP && kind == DeclarationKind.PAGER
        ? NewDeclaration.GROUPS
        : featureOf(kind.type()).getName();
  }

  private EStructuralFeature featureOf(EClass type) {
    return this == MEMBERSHIP && type == SystemPackage.Literals.STACK
        ? SystemPackage.Literals.STACK__ENTRIES
        : feature;
  }

  private static List<Group> groupsOf(ParsedSystem parsed, Pager pager) {
    return parsed.resolved().system().all(PagingSystem::getGroups).stream()
        .filter(group -> group.getMembers().contains(pager))
        .toList();
  }
}

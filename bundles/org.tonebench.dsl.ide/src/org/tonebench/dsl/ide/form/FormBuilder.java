package org.tonebench.dsl.ide.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.dsl.checks.ElementNouns;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.edit.DeclarationKind;
import org.tonebench.dsl.ide.edit.EditedNames;
import org.tonebench.dsl.ide.edit.ElementText;
import org.tonebench.dsl.ide.edit.GrammarClause;
import org.tonebench.dsl.ide.edit.GrammarClauses;
import org.tonebench.dsl.ide.edit.NewDeclaration;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.form.ElementForm.FormSection;
import org.tonebench.dsl.ide.form.FormField.FieldKind;
import org.tonebench.dsl.ide.form.UnwrittenValues.HeldValue;
import org.tonebench.dsl.ide.present.ModelHelp;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.address.Address;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.StackEntry;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.system.WrittenSetting;

/** Builds a form: a field for each clause of the grammar, and each setting of a memory model. */
final class FormBuilder {
  private final ParsedSystem parsed;
  private final EObject focus;
  private final EObject declaration;
  private final UnwrittenValues unwritten;
  private final List<TextDiagnostic> problems;
  private final Map<String, List<FormField>> sections = new LinkedHashMap<>();

  /** What a field's clause or setting says about it, whatever its value. */
  private record FieldFacts(
      String label,
      FieldKind kind,
      String takes,
      String help,
      Optional<Function<String, List<String>>> choices) {
    FieldFacts labelled(String other) {
      return new FieldFacts(other, kind, takes, help, choices);
    }
  }

  FormBuilder(ParsedSystem parsed, EObject focus) {
    this.parsed = parsed;
    this.focus = focus;
    declaration = SystemEdit.declarationOf(focus);
    unwritten = new UnwrittenValues(parsed.resolved(), declaration);
    String place = declaration instanceof PagingSystem ? "" : parsed.placeOf(declaration);
    problems =
        within(parsed.diagnostics(), Optional.of(TextSpan.of(TextPlaces.whole(declaration))))
            .stream()
            .filter(finding -> place.startsWith(finding.file() + ":"))
            .toList();
  }

  ElementForm build() {
    sections.put("", new ArrayList<>());
    addFields(declaration, "", "");
    if (declaration instanceof GenericEncoder encoder) {
      MakeRegistry.of(encoder)
          .flatMap(DeviceMake::memoryMap)
          .ifPresent(map -> map.settings().forEach(setting -> addSetting(encoder, setting)));
    }
    Optional<EObject> part =
        focus != declaration
            ? Optional.of(focus)
            : declaration instanceof Callee holder
                ? holder.getAddresses().stream().<EObject>map(first -> first).findFirst()
                : Optional.empty();
    part.filter(
            known ->
                known.eContainingFeature().isMany()
                    && !(known instanceof StackEntry || known instanceof WrittenSetting))
        .ifPresent(known -> addFields(known, "part.", titleOf(known)));
    String name = QualifiedNames.shownName(declaration).map(" "::concat).orElse("");
    return new ElementForm(
        focus,
        declaration instanceof PagingSystem
            ? "System in " + declaration.eResource().getURI().lastSegment()
            : capitalised(ElementNouns.of(declaration.eClass()))
                + name
                + MakeRegistry.makeOf(declaration).map(make -> ", " + make.title()).orElse(""),
        ModelHelp.documentation(declaration.eClass()),
        sections.entrySet().stream()
            .map(each -> new FormSection(each.getKey(), List.copyOf(each.getValue())))
            .toList(),
        problems);
  }

  List<FormField> blank(DeclarationKind kind) {
    List<FormField> fields = new ArrayList<>();
    for (GrammarClause clause : kind.askedClauses()) {
      String key = clause.feature().getName();
      fields.add(
          field(
              key,
              factsOf(declaration, clause),
              HeldValue.NONE,
              Optional.empty(),
              (edit, typed) -> {}));
      if (kind == DeclarationKind.PAGER && key.equals("addresses")) {
        fields.add(
            field(
                NewDeclaration.GROUPS,
                groupFacts(),
                HeldValue.NONE,
                Optional.empty(),
                (edit, typed) -> {}));
      }
    }
    return fields;
  }

  private void addFields(EObject owner, String prefix, String title) {
    var words = new ElementText(owner);
    for (GrammarClause clause : GrammarClauses.of(owner.eClass())) {
      EStructuralFeature feature = clause.feature();
      boolean shown = words.canHold(clause) || clause.isList();
      if (!shown
          || clause.holdsParts()
              && (owner instanceof PagingSystem || owner instanceof GenericEncoder)) {
        continue;
      }
      if (clause.holdsParts() && feature.isMany()) {
        addParts(owner, clause, prefix, title);
      } else if (feature instanceof EReference part
          && clause.holdsParts()
          && GrammarClauses.opening(part.getEReferenceType()).isPresent()) {
        addBracedPart(owner, part);
      } else {
        Optional<MemorySetting> setting =
            SystemEdit.memorySetting(owner, feature).filter(any -> title.isEmpty());
        add(
            setting.map(FormBuilder::sectionOf).orElse(title),
            field(
                prefix + feature.getName(),
                factsOf(owner, clause),
                words
                    .typed(clause)
                    .map(text -> new HeldValue(text, ValueOrigin.WRITTEN))
                    .orElseGet(
                        () -> clause.isFlag() ? HeldValue.NONE : unwritten.of(owner, feature)),
                words.spanOf(clause),
                (edit, typed) -> edit.set(owner, feature, typed)));
      }
      if (owner instanceof Pager pager && feature == SystemPackage.Literals.ON_CHANNEL__CHANNEL) {
        String groups = DirectoryColumn.MEMBERSHIP.typed(parsed, pager);
        add(
            title,
            field(
                NewDeclaration.GROUPS,
                groupFacts(),
                groups.isEmpty() ? HeldValue.NONE : new HeldValue(groups, ValueOrigin.WRITTEN),
                Optional.empty(),
                (edit, typed) -> DirectoryColumn.MEMBERSHIP.set(edit, pager, typed)));
      }
    }
  }

  /** A field for each part that is written or derived, and an empty one that adds another. */
  private void addParts(EObject owner, GrammarClause clause, String prefix, String title) {
    EStructuralFeature feature = clause.feature();
    FieldFacts facts = factsOf(owner, clause);
    List<EObject> parts =
        owner.eContents().stream().filter(part -> part.eContainingFeature() == feature).toList();
    List<String> derived =
        parts.isEmpty() && owner == declaration ? unwritten.derivedParts(clause) : List.of();
    int count = parts.size() + derived.size();
    for (int at = 0; at <= count; at++) {
      String key = prefix + feature.getName() + "." + at;
      if (at < parts.size()) {
        EObject part = parts.get(at);
        INode node = TextPlaces.whole(part);
        add(
            title,
            field(
                key,
                facts,
                new HeldValue(ParseNodes.wordsOf(node), ValueOrigin.WRITTEN),
                Optional.of(TextSpan.of(node)),
                (edit, typed) -> edit.setPart(part, typed)));
      } else {
        add(
            title,
            field(
                key,
                at == count && count > 0
                    ? facts.labelled("Another " + facts.label().toLowerCase(Locale.ROOT))
                    : facts,
                at < count ? new HeldValue(derived.get(at), ValueOrigin.DERIVED) : HeldValue.NONE,
                Optional.empty(),
                (edit, typed) -> edit.addPart(owner, feature, typed)));
      }
    }
  }

  /** A part such as a channel's path has its section whether or not it is written. */
  private void addBracedPart(EObject owner, EReference part) {
    String title = capitalised(EnglishText.spaced(part.getName()));
    if (owner.eGet(part) instanceof EObject written) {
      addFields(written, part.getName() + ".", title);
      return;
    }
    for (GrammarClause clause : GrammarClauses.of(part.getEReferenceType())) {
      add(
          title,
          field(
              part.getName() + "." + clause.feature().getName(),
              factsOf(owner, clause),
              unwritten.of(owner, clause.feature()),
              Optional.empty(),
              (edit, typed) -> edit.setInNewPart(owner, part, clause, typed)));
    }
  }

  private void addSetting(GenericEncoder encoder, MemorySetting setting) {
    Optional<WrittenSetting> line =
        encoder.getSettings().stream()
            .filter(each -> setting.getKeyword().equals(each.getKeyword()))
            .findFirst();
    Optional<Function<String, List<String>>> choices = FieldChoices.of(setting);
    add(
        sectionOf(setting),
        field(
            "setting." + setting.getKeyword(),
            new FieldFacts(
                capitalised(setting.getKeyword()),
                choices.isPresent() ? FieldKind.CHOICE : FieldKind.TEXT,
                SettingValues.range(setting),
                SettingValues.describe(setting),
                choices),
            line.map(
                    known ->
                        new HeldValue(
                            known.getText() == null ? known.getValue() : known.getText(),
                            ValueOrigin.WRITTEN))
                .orElseGet(() -> unwritten.of(setting, true)),
            line.map(known -> TextSpan.of(TextPlaces.whole(known))),
            (edit, typed) -> edit.set(encoder, setting, typed)));
  }

  private FieldFacts factsOf(EObject owner, GrammarClause clause) {
    EStructuralFeature feature = clause.feature();
    Optional<MemorySetting> setting =
        SystemEdit.memorySetting(owner, feature).filter(any -> !clause.holdsParts());
    Optional<Function<String, List<String>>> choices =
        FieldChoices.of(parsed, owner, clause, setting);
    FieldKind kind =
        clause.isFlag()
            ? FieldKind.FLAG
            : choices.isEmpty()
                ? FieldKind.TEXT
                : clause.isList() ? FieldKind.LIST : FieldKind.CHOICE;
    String unit = ModelHelp.unit(feature);
    String takes =
        ModelHelp.takes(feature).isEmpty() && !unit.isEmpty()
            ? "in " + unit
            : ModelHelp.takes(feature);
    return new FieldFacts(
        capitalised(labelOf(clause)),
        kind,
        setting
            .map(SettingValues::range)
            .filter(range -> !range.isEmpty() && !clause.isFlag())
            .orElse(takes),
        setting.map(SettingValues::describe).orElseGet(() -> ModelHelp.describe(feature)),
        choices);
  }

  private FieldFacts groupFacts() {
    return new FieldFacts(
        "Groups",
        FieldKind.LIST,
        "",
        "The groups whose addresses it holds. Each lists it among its members.",
        Optional.of(
            FieldChoices.matching(
                () -> EditedNames.openTo(parsed.root(), SystemPackage.Literals.GROUP))));
  }

  private FormField field(
      String key,
      FieldFacts facts,
      HeldValue value,
      Optional<TextSpan> span,
      BiConsumer<SystemEdit, String> writer) {
    return new FormField(
        key,
        facts.label(),
        facts.kind(),
        value.text(),
        value.origin(),
        facts.takes(),
        facts.help(),
        facts.choices().orElse(typed -> List.of()),
        within(problems, span),
        writer);
  }

  private void add(String section, FormField field) {
    sections.computeIfAbsent(section, any -> new ArrayList<>()).add(field);
  }

  /** The language's own word, unless that says nothing out of its place. */
  private static String labelOf(GrammarClause clause) {
    if (clause.holdsParts() && clause.feature().isMany()) {
      return clause.words().size() == 1
          ? clause.words().get(0)
          : EnglishText.spaced(clause.feature().getEType().getName());
    }
    return clause.word().matches("on|as|system")
        ? EnglishText.spaced(clause.feature().getName())
        : clause.word();
  }

  private static String titleOf(EObject part) {
    return part instanceof Address address
        ? capitalised(CodeResolver.formatOf(address).keyword()) + " address"
        : capitalised(EnglishText.spaced(part.eClass().getName()));
  }

  private static String sectionOf(MemorySetting setting) {
    return capitalised(
        Objects.requireNonNullElse(setting.getArea().getTitle(), setting.getArea().getName()));
  }

  private static List<TextDiagnostic> within(
      List<TextDiagnostic> findings, Optional<TextSpan> span) {
    return span.map(
            known ->
                findings.stream()
                    .filter(
                        finding ->
                            known.offset() <= finding.offset() && finding.offset() < known.end())
                    .toList())
        .orElse(List.of());
  }

  private static String capitalised(String words) {
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}

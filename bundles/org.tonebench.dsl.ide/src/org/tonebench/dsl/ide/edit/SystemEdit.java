package org.tonebench.dsl.ide.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.checks.ElementNouns;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.names.NameSymbol;
import org.tonebench.dsl.ide.names.ReferenceFinder;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.system.WrittenSetting;

/**
 * One edit of a system: any number of small changes, in whichever files hold the elements. Values
 * come as a person types them. A change that cannot be made is a {@link Refusal} with the reason.
 */
public final class SystemEdit {
  private final ParsedSystem parsed;
  private final Map<Path, String> unsaved;
  private final Map<Path, FileEdit> files = new LinkedHashMap<>();
  private final Map<ModelPlace, NameListEdit> lists = new LinkedHashMap<>();
  private final EditedNames names;
  private final AddressEdits addresses;

  /**
   * Starts an edit.
   *
   * @param unsaved the text of open files, in which a rename looks for uses
   */
  public SystemEdit(ParsedSystem parsed, Map<Path, String> unsaved) {
    if (!parsed.parses()) {
      throw new Refusal(
          "mend the syntax error at " + parsed.diagnostics().get(0).place() + " first");
    }
    this.parsed = parsed;
    this.unsaved = unsaved;
    names = new EditedNames(parsed.resolved().system());
    addresses = new AddressEdits(this);
  }

  public ParsedSystem parsed() {
    return parsed;
  }

  public AddressEdits addresses() {
    return addresses;
  }

  /** Sets a feature; empty text takes it out of the text. */
  public void set(EObject owner, EStructuralFeature feature, String typed) {
    GrammarClause clause = clauseOf(owner, feature);
    if (feature.getName().equals("name")
        && owner.eIsSet(feature)
        && !(owner instanceof Import && typed.isBlank())) {
      rename(owner, typed);
    } else if (feature == SystemPackage.Literals.CALLEE__ADDRESSES) {
      addresses.set((Callee) owner, typed);
    } else if (clause.isList()) {
      List<String> items = writtenItems(owner, clause, typed);
      if (clause.namedType().isEmpty() && !items.isEmpty()) {
        ClauseWriter.set(
            new FileEdit(Path.of(""), fileOf(owner).text()),
            owner,
            clause,
            String.join(", ", items));
      }
      list(owner, feature).set(items);
    } else {
      String value = written(owner, clause, typed);
      if (!value.isEmpty()) {
        memorySetting(owner, feature)
            .filter(setting -> setting.getFeature() == feature)
            .ifPresent(setting -> TypedValues.requireInRange(setting, value));
      }
      ClauseWriter.set(fileOf(owner), owner, clause, value);
    }
  }

  /** Sets a setting of a make that has no grammar. */
  public void set(GenericEncoder encoder, MemorySetting setting, String typed) {
    String line =
        typed.isBlank() ? "" : setting.getKeyword() + " " + TypedValues.written(setting, typed);
    Optional<WrittenSetting> old =
        encoder.getSettings().stream()
            .filter(each -> setting.getKeyword().equals(each.getKeyword()))
            .findFirst();
    if (old.isPresent()) {
      setPart(old.get(), line);
    } else {
      addPart(encoder, SystemPackage.Literals.GENERIC_ENCODER__SETTINGS, line);
    }
  }

  /** Rewrites a part, such as one address or one format; empty text takes it out. */
  public void setPart(EObject part, String typed) {
    String text =
        part instanceof Address && part.eContainer() instanceof Callee holder
            ? addresses.written(holder, typed)
            : typed.strip();
    ClauseWriter.setPart(fileOf(part), part, text);
  }

  /** Adds a part after those that are written. */
  public void addPart(EObject owner, EStructuralFeature feature, String typed) {
    if (typed.isBlank()) {
      return;
    }
    if (owner instanceof Callee holder && feature == SystemPackage.Literals.CALLEE__ADDRESSES) {
      addresses.add(holder, typed);
    } else {
      ClauseWriter.add(fileOf(owner), owner, clauseOf(owner, feature), typed.strip());
    }
  }

  /** Sets a feature of a part in braces that is not written yet, such as a channel's path. */
  public void setInNewPart(EObject owner, EReference part, GrammarClause clause, String typed) {
    String value = written(owner, clause, typed);
    if (!value.isEmpty()) {
      addPart(
          owner,
          part,
          GrammarClauses.opening(part.getEReferenceType()).orElseThrow()
              + " "
              + clause.with(value)
              + " }");
    }
  }

  /** Puts a pager into a group, or takes it out. */
  public void setMember(Group group, Pager pager, boolean member) {
    List<Pager> members = group.getMembers();
    if (member && !members.contains(pager)) {
      list(group, SystemPackage.Literals.GROUP__MEMBERS).add(names.writtenIn(group, pager));
    }
    for (int at = 0; !member && at < members.size(); at++) {
      if (members.get(at) == pager) {
        list(group, SystemPackage.Literals.GROUP__MEMBERS).remove(at);
      }
    }
  }

  /** Renames an element wherever it is used. */
  public void rename(EObject element, String typed) {
    var symbol = new NameSymbol(new TextSpan(0, 0), element);
    var uses = new ReferenceFinder(parsed, symbol, unsaved, List.of());
    String name = RenameService.check(typed, uses);
    if (!NameSymbol.nameOf(element).equals(Optional.of(name))) {
      names.rename(element, name);
      for (RenameService.FileChange change : RenameService.to(typed, uses)) {
        FileEdit file =
            files.computeIfAbsent(change.file(), path -> new FileEdit(path, change.text()));
        change
            .fix()
            .changes()
            .forEach(each -> file.change(each.offset(), each.length(), each.text()));
      }
    }
  }

  /** Adds declarations to the main file. They may name each other. */
  public void declare(List<NewDeclaration> declarations) {
    declarations.forEach(names::declare);
    declarations.forEach(new DeclarationWriter(this)::write);
  }

  /** Takes declarations out, and their names out of every list. */
  public void delete(Collection<? extends EObject> declarations) {
    new DeclarationRemover(this, declarations).write();
  }

  /** The changes of each file that has any. The edit is finished with this. */
  public List<RenameService.FileChange> finish() {
    lists.forEach((place, list) -> list.write(fileOf(place.element())));
    lists.clear();
    return files.values().stream()
        .map(FileEdit::finish)
        .filter(change -> !change.fix().applyTo(change.text()).equals(change.text()))
        .toList();
  }

  /** The declaration that an element is, or is part of; a file stands for itself. */
  public static EObject declarationOf(EObject element) {
    EObject parent = element.eContainer();
    return parent == null || parent instanceof PagingSystem ? element : declarationOf(parent);
  }

  /** The setting of its make's memory model that a feature of an element states. */
  public static Optional<MemorySetting> memorySetting(EObject owner, EStructuralFeature feature) {
    return MakeRegistry.makeOf(declarationOf(owner))
        .flatMap(DeviceMake::memoryMap)
        .flatMap(map -> map.settingOf(owner.eClass(), feature));
  }

  EditedNames names() {
    return names;
  }

  FileEdit fileOf(EObject element) {
    return files.computeIfAbsent(
        TextAnalyser.fileOf(element)
            .orElseThrow(
                () -> new Refusal(nameOf(element) + " is the catalog's, and cannot be changed")),
        path -> new FileEdit(path, TextPlaces.whole(element).getRootNode().getText()));
  }

  NameListEdit list(EObject owner, EStructuralFeature feature) {
    return lists.computeIfAbsent(
        ModelPlace.of(owner, feature), any -> new NameListEdit(owner, clauseOf(owner, feature)));
  }

  /** A clause's value as the file of {@code context} must write it. */
  String written(EObject context, GrammarClause clause, String typed) {
    if (clause.isList()) {
      return String.join(", ", writtenItems(context, clause, typed));
    }
    boolean make =
        clause.feature() == SystemPackage.Literals.PAGER__TYPE
            && MakeRegistry.entry(typed.strip()).isPresent();
    return typed.isBlank() || make
        ? typed.strip()
        : clause
            .namedType()
            .map(type -> names.writtenIn(context, type, typed.strip()))
            .orElseGet(() -> TypedValues.written(clause, typed));
  }

  /** What a message calls an element. */
  static String nameOf(EObject element) {
    return QualifiedNames.shownName(element).orElse("the " + ElementNouns.of(element.eClass()));
  }

  private List<String> writtenItems(EObject context, GrammarClause clause, String typed) {
    return TypedValues.items(typed.strip().equals("nobody") ? "" : typed).stream()
        .map(
            item ->
                clause
                    .namedType()
                    .map(type -> names.writtenIn(context, type, item))
                    .orElseGet(() -> TypedValues.written(clause, item)))
        .toList();
  }

  private static GrammarClause clauseOf(EObject owner, EStructuralFeature feature) {
    return GrammarClauses.find(owner.eClass(), feature)
        .orElseThrow(
            () ->
                new Refusal(
                    nameOf(owner) + " can have no " + EnglishText.spaced(feature.getName())));
  }
}

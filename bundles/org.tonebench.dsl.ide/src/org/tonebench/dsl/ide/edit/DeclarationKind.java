package org.tonebench.dsl.ide.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.dsl.checks.ElementNouns;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;

/** What can be added with a form, and which features that form asks for. */
public enum DeclarationKind {
  CHANNEL(
      "channel",
      "Channel",
      SystemPackage.Literals.CHANNEL,
      "name frequency guard bandwidth vocoder"),
  PAGER_TYPE(
      "pager-type",
      "Type",
      SystemPackage.Literals.PAGER_TYPE,
      "name title formats channelLimit addressLimit bandStart"),
  PAGER(
      "pager",
      "Pager",
      SystemPackage.Literals.PAGER,
      "name label type channel addresses serialNumber owner"),
  GROUP("group", "Group", SystemPackage.Literals.GROUP, "name label channel addresses members"),
  STACK("stack", "Stack", SystemPackage.Literals.STACK, "name entries gap"),
  ENCODER(
      "encoder",
      "Encoder",
      SystemPackage.Literals.GENERIC_ENCODER,
      "name label make channel pages"),
  EXPECTATION("expect", "", SystemPackage.Literals.EXPECTATION, "encoder keys message alerts");

  private final String keyword;
  private final String stem;
  private final EClass type;
  private final String asked;

  DeclarationKind(String keyword, String stem, EClass type, String asked) {
    this.keyword = keyword;
    this.stem = stem;
    this.type = type;
    this.asked = asked;
  }

  public static Optional<DeclarationKind> ofKeyword(String word) {
    return Stream.of(values()).filter(kind -> kind.keyword.equalsIgnoreCase(word)).findFirst();
  }

  public String keyword() {
    return keyword;
  }

  public EClass type() {
    return type;
  }

  public String noun() {
    return ElementNouns.of(type);
  }

  public List<GrammarClause> askedClauses() {
    return Stream.of(asked.split(" "))
        .map(name -> GrammarClauses.find(type, type.getEStructuralFeature(name)).orElseThrow())
        .toList();
  }

  /** The declarations of this kind in a file. */
  public List<EObject> in(PagingSystem file) {
    EClass general = this == ENCODER ? SystemPackage.Literals.ENCODER : type;
    return file.eContents().stream().filter(general::isInstance).toList();
  }

  String stem() {
    return stem;
  }
}

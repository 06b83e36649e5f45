package org.tonebench.dsl.linking;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.impl.IllegalNodeException;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.checks.ElementNouns;
import org.tonebench.dsl.checks.IssueData;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.address.ToneGroupAddress;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Says what a name that leads nowhere should have been. */
@NonNullByDefault({})
public class LinkingMessages extends LinkingDiagnosticMessageProvider {
  /** Looking through every name for each of many unknown ones would take too long. */
  private static final long MOST_COMPARISONS = 2_000_000;

  private static final int MOST_LISTED = 14;

  @Inject private SystemScopeProvider scopes;

  @Override
  public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext link) {
    String name;
    try {
      name = String.valueOf(link.getLinkText());
    } catch (IllegalNodeException e) {
      return getIllegalNodeMessage(link, e);
    }
    EClass type = link.getReference().getEReferenceType();
    if (type == SystemPackage.Literals.PAGING_SYSTEM) {
      return error(TextFinding.BAD_IMPORT, "cannot import " + name + ": it is empty");
    }
    Optional<TextFix.TextChange> joined = joinedCatalogName(link);
    if (joined.isPresent()) {
      String whole = joined.get().text();
      // The second half is no fault of its own.
      return link.getReference() == AddressPackage.Literals.TONE_GROUP_ADDRESS__SECOND_GROUP
          ? null
          : error(
              TextFinding.UNKNOWN_NAME,
              whole + " is written as one word",
              IssueData.subject(name),
              IssueData.encoded(new TextFix("Change to " + whole, List.of(joined.get()))));
    }
    return unknownName(link, type, name);
  }

  private DiagnosticMessage unknownName(ILinkingDiagnosticContext link, EClass type, String name) {
    Optional<EObject> other = otherKind(link.getContext(), name);
    if (other.isPresent()) {
      return error(
          TextFinding.UNKNOWN_NAME,
          name
              + " is "
              + EnglishText.withArticle(ElementNouns.of(other.get().eClass()))
              + ", but "
              + EnglishText.withArticle(ElementNouns.of(type))
              + " belongs here",
          IssueData.subject(name));
    }
    List<String> known = new ArrayList<>();
    int errors = link.getContext().eResource().getErrors().size();
    long mostNeeded = Math.max(MOST_LISTED, MOST_COMPARISONS / Math.max(1, errors)) + 1;
    StreamSupport.stream(
            scopes.scopeOf(link.getContext(), type).getAllElements().spliterator(), false)
        .limit(mostNeeded)
        .forEach(element -> known.add(element.getName().toString()));
    if (type == SystemPackage.Literals.PAGER_TYPE) {
      // A make stands in the same place.
      MakeRegistry.entries().stream()
          .filter(make -> !make.isEncoder())
          .forEach(make -> known.add(make.name()));
    }
    boolean affordable = (long) known.size() * errors < MOST_COMPARISONS;
    String qualifiedEnd = "." + name;
    Optional<String> nearest =
        affordable
            ? known.stream()
                .filter(one -> one.endsWith(qualifiedEnd))
                .findFirst()
                .or(() -> SpellingHints.nearest(name, known))
            : Optional.empty();
    String message = "there is no " + ElementNouns.of(type) + " called " + name;
    if (nearest.isPresent()) {
      return error(
          TextFinding.UNKNOWN_NAME,
          message + "; did you mean " + nearest.get() + "?",
          IssueData.subject(name),
          IssueData.replacement(SourceSyntax.name(nearest.get())));
    }
    return error(
        TextFinding.UNKNOWN_NAME,
        known.isEmpty() || known.size() > MOST_LISTED
            ? message
            : message + "; use " + EnglishText.or(known),
        IssueData.subject(name));
  }

  @Override
  public DiagnosticMessage getIllegalNodeMessage(
      ILinkingDiagnosticContext link, IllegalNodeException fault) {
    return error(
        link.getContext() instanceof Import ? TextFinding.BAD_IMPORT : TextFinding.SYNTAX,
        fault.getMessage());
  }

  /** A plan's name with a space in it, such as {@code Mot B}, parses as two tone groups. */
  private Optional<TextFix.TextChange> joinedCatalogName(ILinkingDiagnosticContext link) {
    if (!(link.getContext() instanceof ToneGroupAddress address)) {
      return Optional.empty();
    }
    List<INode> halves =
        Stream.of(
                AddressPackage.Literals.TONE_GROUP_ADDRESS__FIRST_GROUP,
                AddressPackage.Literals.TONE_GROUP_ADDRESS__SECOND_GROUP)
            .flatMap(half -> NodeModelUtils.findNodesForFeature(address, half).stream())
            .toList();
    String whole = halves.stream().map(NodeModelUtils::getTokenText).collect(Collectors.joining());
    for (IEObjectDescription plan :
        scopes.scopeOf(address, CatalogPackage.Literals.CODE_PLAN).getAllElements()) {
      if (halves.size() == 2 && plan.getName().toString().equalsIgnoreCase(whole)) {
        int offset = halves.get(0).getOffset();
        return Optional.of(
            new TextFix.TextChange(
                offset, halves.get(1).getEndOffset() - offset, plan.getName().toString()));
      }
    }
    return Optional.empty();
  }

  private Optional<EObject> otherKind(EObject context, String name) {
    return Stream.of(SystemPackage.Literals.NAMED, CatalogPackage.Literals.CATALOG_ENTRY)
        .map(type -> scopes.scopeOf(context, type).getSingleElement(QualifiedName.create(name)))
        .filter(Objects::nonNull)
        .map(IEObjectDescription::getEObjectOrProxy)
        .findFirst();
  }

  private static DiagnosticMessage error(TextFinding kind, String message, String... data) {
    return new DiagnosticMessage(
        message, org.eclipse.xtext.diagnostics.Severity.ERROR, kind.code(), data);
  }
}

package org.tonebench.dsl.checks;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;
import org.tonebench.dsl.printing.ModelPrinter;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.PagingSystem;

/** Turns places in the model into places in the text. */
public final class TextPlaces {
  private TextPlaces() {}

  /** What to underline: the value, else the element's name, else the element. */
  public static INode marked(ModelPlace place) {
    return value(place)
        .or(
            () ->
                value(
                    new ModelPlace(
                        place.element(),
                        place.element().eClass().getEStructuralFeature("name"),
                        -1)))
        .orElseGet(() -> whole(place.element()));
  }

  /** An element's text; for one that was derived, that of the nearest that was written. */
  public static INode whole(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return node != null ? node : whole(element.eContainer());
  }

  /** Those of a finding's fixes that change only its own file. */
  public static List<TextFix> fixes(Finding finding) {
    EObject file = EcoreUtil.getRootContainer(finding.place().element());
    return finding.fixes().stream().flatMap(fix -> fix(fix, file).stream()).toList();
  }

  /**
   * A fix as changes to one file's text; empty if it reaches into another, or names what this one
   * cannot see.
   */
  public static Optional<TextFix> fix(SuggestedFix fix, EObject file) {
    var names = new LocalNames((PagingSystem) file);
    List<TextFix.TextChange> changes =
        fix.edits().stream()
            .flatMap(edit -> change(edit, file).stream())
            .flatMap(
                change ->
                    names
                        .rewritten(change.text())
                        .map(text -> new TextFix.TextChange(change.offset(), change.length(), text))
                        .stream())
            .toList();
    return changes.size() == fix.edits().size()
        ? Optional.of(new TextFix(fix.title(), changes))
        : Optional.empty();
  }

  private static Optional<TextFix.TextChange> change(TextEdit edit, EObject file) {
    if (edit instanceof TextEdit.Replace replace) {
      return regionOf(replace.place(), file)
          .map(
              region ->
                  new TextFix.TextChange(region.getOffset(), region.getLength(), replace.text()));
    }
    if (edit instanceof TextEdit.WriteSettings write) {
      return regionOf(write.place(), file).map(region -> printed(write, region, file));
    }
    if (edit instanceof TextEdit.InsertInside insert) {
      return regionOf(ModelPlace.of(insert.element()), file)
          .map(region -> beforeBrace(region, insert.text(), file));
    }
    if (edit instanceof TextEdit.InsertAfter insert) {
      ITextRegion region = whole(insert.element()).getTextRegion();
      return Optional.of(
              new TextFix.TextChange(region.getOffset() + region.getLength(), 0, insert.text()))
          .filter(any -> EcoreUtil.isAncestor(file, insert.element()));
    }
    String text = whole(file).getRootNode().getText();
    String lines =
        (text.endsWith("\n") ? "\n" : "\n\n") + ((TextEdit.Append) edit).text().strip() + "\n";
    return Optional.of(
        new TextFix.TextChange(text.length(), 0, lines.replace("\n", lineBreakOf(text))));
  }

  /** The setting gets a line of its own where the closing brace has one. */
  private static TextFix.TextChange beforeBrace(ITextRegion region, String setting, EObject file) {
    String text = whole(file).getRootNode().getText();
    int brace = region.getOffset() + region.getLength() - 1;
    char before = text.charAt(brace - 1);
    return new TextFix.TextChange(
        brace,
        0,
        before == '\n' || before == '\r'
            ? "  " + setting + lineBreakOf(text)
            : (before == ' ' ? "" : " ") + setting + " ");
  }

  private static Optional<ITextRegion> regionOf(ModelPlace place, EObject file) {
    Optional<INode> node =
        place.feature() == null ? Optional.of(whole(place.element())) : value(place);
    return node.filter(any -> EcoreUtil.isAncestor(file, place.element()))
        .map(INode::getTextRegion);
  }

  private static TextFix.TextChange printed(
      TextEdit.WriteSettings write, ITextRegion region, EObject file) {
    ModelPrinter printer =
        ((XtextResource) file.eResource()).getResourceServiceProvider().get(ModelPrinter.class);
    String newLine = lineBreakOf(whole(file).getRootNode().getText()) + "  ";
    String text = String.join(newLine, printer.settingLines(write.settings()));
    return write.replacing()
        ? new TextFix.TextChange(region.getOffset(), region.getLength(), text)
        : new TextFix.TextChange(region.getOffset() + region.getLength(), 0, newLine + text);
  }

  /** The line break that a text uses. */
  public static String lineBreakOf(String text) {
    Matcher first = Pattern.compile("\r\n?|\n").matcher(text);
    return first.find() ? first.group() : "\n";
  }

  private static Optional<INode> value(ModelPlace place) {
    EStructuralFeature feature = place.feature();
    if (feature == null) {
      return Optional.empty();
    }
    List<INode> nodes = nodesOf(place.element(), feature);
    int index = place.index() >= 0 ? place.index() : feature.isMany() ? 0 : nodes.size() - 1;
    return index >= 0 && index < nodes.size() ? Optional.of(nodes.get(index)) : Optional.empty();
  }

  /** Those of a list are kept, since a list of thousands can have a finding for each entry. */
  private static List<INode> nodesOf(EObject element, EStructuralFeature feature) {
    return feature.isMany() && element.eResource() instanceof XtextResource resource
        ? resource
            .getCache()
            .get(
                List.of(TextPlaces.class, element, feature),
                resource,
                () -> NodeModelUtils.findNodesForFeature(element, feature))
        : NodeModelUtils.findNodesForFeature(element, feature);
  }
}

package org.tonebench.dsl.ide.present;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;

/** What an address sounds like, as the editor words it. */
public final class ToneHints {
  /** Text shown in the line, at an offset, that is no part of the file. */
  public record InlayText(int offset, String text) {}

  private ToneHints() {}

  /** Such as "410.8, 296.5 Hz"; empty for a code that is not sent as tones. */
  public static String text(PagerCode code) {
    return code.tones().stream()
        .map(Frequency::toString)
        .collect(Collectors.joining(", "))
        .replace(" Hz,", ",");
  }

  /** The tones after each capcode in a stretch of the text. */
  public static List<InlayText> inlays(ParsedSystem parsed, TextSpan wanted) {
    List<InlayText> inlays = new ArrayList<>();
    for (EObject declaration : parsed.root().eContents()) {
      INode node = NodeModelUtils.getNode(declaration);
      if (node != null
          && node.getTotalOffset() <= wanted.end()
          && node.getTotalEndOffset() >= wanted.offset()) {
        EcoreUtil2.getAllContentsOfType(declaration, Address.class)
            .forEach(
                address ->
                    inlay(parsed, address)
                        .filter(inlay -> wanted.touches(inlay.offset()))
                        .ifPresent(inlays::add));
      }
    }
    inlays.sort(Comparator.comparingInt(InlayText::offset));
    return inlays;
  }

  /** The code of an address, unless it is faulty or half typed. */
  static Optional<AddressResolution.Resolved> resolved(ParsedSystem parsed, Address address) {
    return (parsed.parses() || isWhole(address))
            && CodeResolver.resolve(address) instanceof AddressResolution.Resolved resolved
        ? Optional.of(resolved)
        : Optional.empty();
  }

  /** Whether an address follows the syntax by itself, in a text that does not. */
  private static boolean isWhole(Address address) {
    IParseResult alone =
        TextAnalyser.language()
            .service(IParser.class)
            .parse(new StringReader("pager it {" + TextPlaces.whole(address).getText() + "\n}"));
    return !alone.hasSyntaxErrors()
        && EcoreUtil2.getAllContentsOfType(alone.getRootASTElement(), Address.class).stream()
            .anyMatch(
                other ->
                    other.eClass() == address.eClass()
                        && Objects.equals(other.getCapcode(), address.getCapcode()));
  }

  /** An imported line has its tones in a comment. Once that is out of date, the hint is back. */
  private static boolean isInComment(PagerCode code, String text, int from) {
    int end = text.indexOf('\n', from);
    String rest = text.substring(from, end < 0 ? text.length() : end);
    return rest.contains("//")
        && rest.substring(rest.indexOf("//"))
            .contains(
                " "
                    + code.tones().stream()
                        .map(Frequency::toString)
                        .collect(Collectors.joining(" ")));
  }

  private static Optional<InlayText> inlay(ParsedSystem parsed, Address address) {
    List<INode> capcode =
        NodeModelUtils.findNodesForFeature(address, AddressPackage.Literals.ADDRESS__CAPCODE);
    if (capcode.isEmpty()) {
      return Optional.empty();
    }
    return resolved(parsed, address)
        .filter(
            resolved -> !isInComment(resolved.code(), parsed.text(), capcode.get(0).getEndOffset()))
        .map(resolved -> text(resolved.code()))
        .filter(text -> !text.isEmpty())
        .map(text -> new InlayText(TextSpan.of(capcode.get(0)).end(), text));
  }
}

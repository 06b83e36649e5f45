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
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.ide.live.Span;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.resolve.Codes;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Code;

/** What an address sounds like, as the editor words it. */
public final class Tones {
  /** Text shown in the line, at an offset, that is no part of the file. */
  public record Inlay(int offset, String text) {}

  private Tones() {}

  /** Such as "410.8, 296.5 Hz"; empty for a code that is not sent as tones. */
  public static String text(Code code) {
    return code.tones().stream()
        .map(Frequency::toString)
        .collect(Collectors.joining(", "))
        .replace(" Hz,", ",");
  }

  /** The tones after each capcode in a stretch of the text. */
  public static List<Inlay> inlays(Source source, Span wanted) {
    List<Inlay> inlays = new ArrayList<>();
    for (EObject declaration : source.root().eContents()) {
      INode node = NodeModelUtils.getNode(declaration);
      if (node != null
          && node.getTotalOffset() <= wanted.end()
          && node.getTotalEndOffset() >= wanted.offset()) {
        EcoreUtil2.getAllContentsOfType(declaration, Address.class)
            .forEach(
                address ->
                    inlay(source, address)
                        .filter(inlay -> wanted.touches(inlay.offset()))
                        .ifPresent(inlays::add));
      }
    }
    inlays.sort(Comparator.comparingInt(Inlay::offset));
    return inlays;
  }

  /** The code of an address, unless it is faulty or half typed. */
  static Optional<Resolution.Resolved> resolved(Source source, Address address) {
    return (source.parses() || isWhole(address))
            && Codes.resolve(address) instanceof Resolution.Resolved resolved
        ? Optional.of(resolved)
        : Optional.empty();
  }

  /** Whether an address follows the syntax by itself, in a text that does not. */
  private static boolean isWhole(Address address) {
    IParseResult alone =
        Analyser.language()
            .service(IParser.class)
            .parse(new StringReader("pager it {" + TextPlaces.whole(address).getText() + "\n}"));
    return !alone.hasSyntaxErrors()
        && EcoreUtil2.getAllContentsOfType(alone.getRootASTElement(), Address.class).stream()
            .anyMatch(
                other ->
                    other.eClass() == address.eClass()
                        && Objects.equals(other.getCapcode(), address.getCapcode()));
  }

  private static Optional<Inlay> inlay(Source source, Address address) {
    List<INode> capcode =
        NodeModelUtils.findNodesForFeature(address, AddressPackage.Literals.ADDRESS__CAPCODE);
    if (capcode.isEmpty()) {
      return Optional.empty();
    }
    return resolved(source, address)
        .map(resolved -> text(resolved.code()))
        .filter(text -> !text.isEmpty())
        .map(text -> new Inlay(Span.of(capcode.get(0)).end(), text));
  }
}

package org.tonebench.dsl.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.linking.SystemScopeProvider;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.SystemPackage;

/** The names within the quotes of a console's {@code dial "Engine+Rescue"}. */
final class DialledNames {
  /** What a button has after its target's name: the number of a further address. */
  private static final String FURTHER = "-\\d+$";

  private final INode keys;
  private final IScope scope;

  private DialledNames(INode keys, EObject line) {
    this.keys = keys;
    scope =
        TextAnalyser.language()
            .service(SystemScopeProvider.class)
            .scopeOf(line, SystemPackage.Literals.PAGEABLE);
  }

  /** The names in a value, if it is the keys of an encoder whose keys are names. */
  static List<NameSymbol> in(INode value) {
    return ParseNodes.featureOf(value).equals("keys")
            && NodeModelUtils.findActualSemanticObjectFor(value) instanceof Expectation line
            && line.getKeys() != null
            && QuotedStrings.isQuoted(ParseNodes.wordsOf(value))
            && WholeSystem.isLinked(line.getEncoder())
        ? MakeRegistry.of(line.getEncoder())
            .flatMap(EncoderMake::nameJoiner)
            .map(new DialledNames(value, line)::split)
            .orElse(List.of())
        : List.of();
  }

  /** A name may hold the joiner, so the longest is tried first, as the console does. */
  private List<NameSymbol> split(String joiner) {
    String quoted = ParseNodes.wordsOf(keys);
    String text =
        quoted.substring(0, quoted.length() - 1).replaceFirst("(?i)<page>\\h*$", "") + joiner;
    List<NameSymbol> names = new ArrayList<>();
    for (int from = 1, to; from < text.length(); from = to + joiner.length()) {
      to = text.lastIndexOf(joiner);
      Optional<NameSymbol> name = button(text, from, to);
      while (name.isEmpty() && text.lastIndexOf(joiner, to - 1) >= from) {
        to = text.lastIndexOf(joiner, to - 1);
        name = button(text, from, to);
      }
      name.ifPresent(names::add);
    }
    return names;
  }

  private Optional<NameSymbol> button(String text, int from, int to) {
    String written = text.substring(from, to).strip();
    int offset = keys.getOffset() + text.indexOf(written, from);
    return named(written, offset).or(() -> named(written.replaceFirst(FURTHER, ""), offset));
  }

  private Optional<NameSymbol> named(String written, int offset) {
    return QuotedStrings.valueOf('"' + written + '"')
        .filter(name -> !name.isEmpty())
        .map(name -> scope.getSingleElement(QualifiedName.create(name)))
        .map(IEObjectDescription::getEObjectOrProxy)
        .map(element -> new NameSymbol(new TextSpan(offset, written.length()), element));
  }
}

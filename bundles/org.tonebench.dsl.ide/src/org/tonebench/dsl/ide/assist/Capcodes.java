package org.tonebench.dsl.ide.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.analysis.assign.Assigner;
import org.tonebench.analysis.assign.Offer;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.ide.live.Nodes;
import org.tonebench.dsl.ide.present.Tones;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.address.Address;
import org.tonebench.signal.Decimals;

/** The free capcodes for the address that is being typed, the safest first. */
final class Capcodes {
  private static final int MOST = 30;
  private static final String AUTO = "auto";

  private Capcodes() {}

  static List<Proposal> at(Source source, Caret caret, Map<Path, String> unsaved) {
    String prefix = caret.typed().replace("\"", "");
    List<Proposal> proposals = new ArrayList<>();
    withoutCapcode(source, caret, unsaved)
        .ifPresent(
            trial ->
                addressAt(trial, caret.word().offset()).stream()
                    .flatMap(
                        address ->
                            Assigner.suggest(trial.network(), address, prefix, MOST).stream())
                    .map(Capcodes::proposal)
                    .forEach(proposals::add));
    proposals.add(Proposal.of(Proposal.Kind.KEYWORD, AUTO, "a safe code, to be chosen later"));
    return proposals;
  }

  /**
   * The system with the capcode left open, so that the one which stands there is in nobody's way.
   * Its block may not be closed yet.
   */
  private static Optional<Source> withoutCapcode(
      Source source, Caret caret, Map<Path, String> unsaved) {
    String before = source.text().substring(0, caret.word().offset());
    String after = source.text().substring(caret.word().end());
    return Stream.of(" ", " } ")
        .map(closing -> Analyser.parse(before + AUTO + closing + after, source.path(), unsaved))
        .filter(Source::parses)
        .findFirst();
  }

  private static Optional<Address> addressAt(Source source, int offset) {
    return Nodes.wordAt(source.resource(), offset)
        .map(NodeModelUtils::findActualSemanticObjectFor)
        .map(element -> EcoreUtil2.getContainerOfType(element, Address.class));
  }

  private static Proposal proposal(Offer offer) {
    String tones = Tones.text(offer.code());
    List<String> lines = new ArrayList<>(List.of(offer.text() + " is free"));
    offer
        .marginPercent()
        .ifPresent(
            margin -> lines.add(Decimals.text(margin, 1, 1) + " % from the nearest other code"));
    if (!offer.reachable()) {
      lines.add("No encoder can send it as it is set");
    }
    String detail =
        (tones.isEmpty() ? "free" : tones) + (offer.reachable() ? "" : ", out of reach");
    return new Proposal(Proposal.Kind.CAPCODE, offer.capcode(), offer.capcode(), detail, lines);
  }
}

package org.tonebench.dsl.ide.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.base.Decimals;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.present.ToneHints;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.address.Address;

/** The free capcodes for the address that is being typed, the safest first. */
final class CapcodeProposals {
  private static final int MOST = 30;
  private static final String AUTO = "auto";

  private CapcodeProposals() {}

  static List<CompletionProposal> at(
      ParsedSystem parsed, CaretContext caret, Map<Path, String> unsaved) {
    String prefix = caret.typed().replace("\"", "");
    List<CompletionProposal> proposals = new ArrayList<>();
    withoutCapcode(parsed, caret, unsaved)
        .ifPresent(
            trial ->
                addressAt(trial, caret.word().offset()).stream()
                    .flatMap(
                        address ->
                            CodeAssigner.suggest(trial.resolved(), address, prefix, MOST).stream())
                    .map(CapcodeProposals::proposal)
                    .forEach(proposals::add));
    proposals.add(
        CompletionProposal.of(
            CompletionProposal.ProposalKind.KEYWORD, AUTO, "a safe code, to be chosen later"));
    return proposals;
  }

  /**
   * The system with the capcode left open, so that the one which stands there is in nobody's way.
   * Its block may not be closed yet.
   */
  private static Optional<ParsedSystem> withoutCapcode(
      ParsedSystem parsed, CaretContext caret, Map<Path, String> unsaved) {
    String before = parsed.text().substring(0, caret.word().offset());
    String after = parsed.text().substring(caret.word().end());
    return Stream.of(" ", " } ")
        .map(closing -> TextAnalyser.parse(before + AUTO + closing + after, parsed.path(), unsaved))
        .filter(ParsedSystem::parses)
        .findFirst();
  }

  private static Optional<Address> addressAt(ParsedSystem parsed, int offset) {
    return ParseNodes.wordAt(parsed.resource(), offset)
        .map(NodeModelUtils::findActualSemanticObjectFor)
        .map(element -> EcoreUtil2.getContainerOfType(element, Address.class));
  }

  private static CompletionProposal proposal(SafeCode safeCode) {
    String tones = ToneHints.text(safeCode.code());
    List<String> lines = new ArrayList<>(List.of(safeCode.text() + " is free"));
    safeCode
        .marginPercent()
        .ifPresent(
            margin -> lines.add(Decimals.text(margin, 1, 1) + " % from the nearest other code"));
    if (!safeCode.reachable()) {
      lines.add("No encoder can send it as it is set");
    }
    String detail =
        (tones.isEmpty() ? "free" : tones) + (safeCode.reachable() ? "" : ", out of reach");
    return new CompletionProposal(
        CompletionProposal.ProposalKind.CAPCODE,
        safeCode.capcode(),
        safeCode.capcode(),
        detail,
        lines);
  }
}

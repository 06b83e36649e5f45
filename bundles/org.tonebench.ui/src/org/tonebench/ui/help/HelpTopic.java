package org.tonebench.ui.help;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;

/** What F1 explains in a part of the workbench. A part that has none gets the place of its name. */
public interface HelpTopic {
  /** The place for what is selected in the part, if anything is. */
  Optional<HelpPlace> helpPlace();

  /** In a text: the finding at the caret, or else the keyword that the caret is on or follows. */
  static Optional<HelpPlace> at(ParsedSystem parsed, List<TextDiagnostic> findings, int caret) {
    return findings.stream()
        .filter(finding -> new TextSpan(finding.offset(), finding.length()).touches(caret))
        .flatMap(finding -> HelpIndex.ofFinding(finding.code()).stream())
        .findFirst()
        .or(() -> ParseNodes.wordAt(parsed.resource(), caret).flatMap(HelpTopic::ofWord))
        .or(() -> HelpIndex.ofPage("language.md"));
  }

  private static Optional<HelpPlace> ofWord(ILeafNode word) {
    INode declaration = word;
    while (declaration.getParent() != null && declaration.getParent().getParent() != null) {
      declaration = declaration.getParent();
    }
    List<String> makes = MakeRegistry.all().stream().map(DeviceMake::make).toList();
    String make = "";
    String first = "";
    String keyword = "";
    for (ILeafNode leaf : declaration.getLeafNodes()) {
      if (leaf.getOffset() <= word.getOffset() && !leaf.isHidden()) {
        first = first.isEmpty() ? leaf.getText() : first;
        if (make.isEmpty()
            && makes.contains(leaf.getText())
            && !ParseNodes.featureOf(ParseNodes.valueOf(leaf)).equals("name")) {
          make = leaf.getText();
          keyword = make;
        } else if (isKeyword(leaf)) {
          keyword = leaf.getText();
        }
      }
    }
    if (first.equals("accept") && keyword.equals(first)) {
      Optional<HelpPlace> finding = HelpIndex.ofFinding(word.getText());
      if (finding.isPresent()) {
        return finding;
      }
    }
    if (keyword.isEmpty()) {
      return Optional.empty();
    }
    return keyword.equals(make) ? HelpIndex.ofMake(make) : HelpIndex.ofKeyword(keyword, make);
  }

  /** A unit or a choice is part of a value, which the keyword before it explains. */
  private static boolean isKeyword(ILeafNode leaf) {
    INode value = ParseNodes.valueOf(leaf);
    return ParseNodes.featureOf(value).equals("keyword")
        || value == leaf
            && leaf.getGrammarElement() instanceof Keyword
            && Character.isLetter(leaf.getText().charAt(0));
  }
}

package org.tonebench.tests.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tonebench.dsl.ide.assist.CompletionProposal;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.names.ReferenceFinder;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;

/** A text with a caret in it, written as a bar. */
record MarkedText(ParsedSystem parsed, int caret) {
  static MarkedText of(String text) {
    return in(Path.of("test.paging"), text);
  }

  static MarkedText in(Path file, String text) {
    return new MarkedText(
        TextAnalyser.analyse(text.replace("|", ""), file, Map.of()), text.indexOf('|'));
  }

  List<CompletionProposal> proposals() {
    return CompletionService.at(parsed, caret, Map.of()).proposals();
  }

  List<String> labels() {
    return proposals().stream().map(CompletionProposal::label).toList();
  }

  List<String> hover() {
    return HoverText.at(parsed, caret).map(HoverText::lines).orElse(List.of());
  }

  List<RenameService.FileChange> rename(String name) {
    return RenameService.to(
        name,
        new ReferenceFinder(parsed, RenameService.target(parsed, caret), Map.of(), List.of()));
  }

  TextSpan all() {
    return new TextSpan(0, parsed.text().length());
  }

  String text(TextSpan span) {
    return parsed.text().substring(span.offset(), span.end());
  }
}

package org.tonebench.tests.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tonebench.dsl.ide.assist.Completion;
import org.tonebench.dsl.ide.assist.Proposal;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.ide.live.Span;
import org.tonebench.dsl.ide.names.References;
import org.tonebench.dsl.ide.names.Rename;
import org.tonebench.dsl.ide.present.Explanation;
import org.tonebench.dsl.load.Source;

/** A text with a caret in it, written as a bar. */
record Marked(Source source, int caret) {
  static Marked of(String text) {
    return in(Path.of("test.paging"), text);
  }

  static Marked in(Path file, String text) {
    return new Marked(Analyser.analyse(text.replace("|", ""), file, Map.of()), text.indexOf('|'));
  }

  List<Proposal> proposals() {
    return Completion.at(source, caret, Map.of()).proposals();
  }

  List<String> labels() {
    return proposals().stream().map(Proposal::label).toList();
  }

  List<String> hover() {
    return Explanation.at(source, caret).map(Explanation::lines).orElse(List.of());
  }

  List<Rename.FileChange> rename(String name) {
    return Rename.to(
        name, new References(source, Rename.target(source, caret), Map.of(), List.of()));
  }

  Span all() {
    return new Span(0, source.text().length());
  }

  String text(Span span) {
    return source.text().substring(span.offset(), span.end());
  }
}

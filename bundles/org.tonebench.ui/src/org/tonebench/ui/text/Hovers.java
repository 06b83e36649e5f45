package org.tonebench.ui.text;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.tonebench.dsl.ide.live.Nodes;
import org.tonebench.dsl.ide.live.Span;
import org.tonebench.dsl.ide.present.Explanation;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.ui.Notices;

/**
 * What the pointer shows over a word or a ruler: the findings there, then the word's explanation.
 */
@NonNullByDefault({})
final class Hovers implements ITextHover, IAnnotationHover {
  private final LiveText text;
  private final Fixes fixes;

  Hovers(LiveText text, Fixes fixes) {
    this.text = text;
    this.fixes = fixes;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    Span word =
        text.fresh()
            .flatMap(source -> Nodes.wordAt(source.resource(), offset))
            .map(Span::of)
            .orElse(new Span(offset, 0));
    return new Region(word.offset(), word.length());
  }

  @Override
  @SuppressWarnings("deprecation") // It is the interface's only way to give plain text.
  public String getHoverInfo(ITextViewer viewer, IRegion word) {
    return joined(
        Stream.concat(
            findings(
                finding ->
                    Marks.spanOf(finding).offset() <= word.getOffset() + word.getLength()
                        && word.getOffset() < Marks.spanOf(finding).end()),
            text
                .fresh()
                .flatMap(source -> Explanation.at(source, word.getOffset()))
                .map(found -> String.join("\n", found.lines()))
                .stream()));
  }

  @Override
  public String getHoverInfo(ISourceViewer viewer, int line) {
    // After a click on a marker, the pointer rests where this would hide the fixes.
    return fixes.areShowing() ? null : joined(findings(finding -> finding.line() == line + 1));
  }

  private Stream<String> findings(Predicate<Diagnostic> here) {
    String keys = SWT.MOD1 == SWT.COMMAND ? "⌘1" : "Ctrl+1";
    return text.findings().stream()
        .filter(here)
        .map(
            finding ->
                finding.severity().word()
                    + ": "
                    + finding.message()
                    + (finding.fixes().isEmpty()
                        ? ""
                        : "\nTo mend it, click its marker or press " + keys));
  }

  private static String joined(Stream<String> paragraphs) {
    String all = paragraphs.collect(Collectors.joining("\n\n"));
    return all.isEmpty() ? null : Notices.wrapped(all);
  }
}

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
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.WorkbenchWording;

/**
 * What the pointer shows over a word or a ruler: the findings there, then the word's explanation.
 */
@NonNullByDefault({})
final class TextHovers implements ITextHover, IAnnotationHover {
  private final LiveText text;
  private final QuickFixProcessor fixes;

  TextHovers(LiveText text, QuickFixProcessor fixes) {
    this.text = text;
    this.fixes = fixes;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    TextSpan word =
        text.fresh()
            .flatMap(parsed -> ParseNodes.wordAt(parsed.resource(), offset))
            .map(TextSpan::of)
            .orElse(new TextSpan(offset, 0));
    return new Region(word.offset(), word.length());
  }

  @Override
  @SuppressWarnings("deprecation") // It is the interface's only way to give plain text.
  public String getHoverInfo(ITextViewer viewer, IRegion word) {
    return joined(
        Stream.concat(
            findings(
                finding ->
                    AnnotationUpdater.spanOf(finding).offset()
                            <= word.getOffset() + word.getLength()
                        && word.getOffset() < AnnotationUpdater.spanOf(finding).end()),
            text
                .fresh()
                .flatMap(parsed -> HoverText.at(parsed, word.getOffset()))
                .map(found -> String.join("\n", found.lines()))
                .stream()));
  }

  @Override
  public String getHoverInfo(ISourceViewer viewer, int line) {
    // After a click on a marker, the pointer rests where this would hide the fixes.
    return fixes.areShowing() ? null : joined(findings(finding -> finding.line() == line + 1));
  }

  private Stream<String> findings(Predicate<TextDiagnostic> here) {
    String keys = SWT.MOD1 == SWT.COMMAND ? "⌘1" : "Ctrl+1";
    return text.findings().stream()
        .filter(here)
        .map(
            finding ->
                finding.severity().word()
                    + ": "
                    + WorkbenchWording.of(finding.message())
                    + (finding.fixes().isEmpty()
                        ? ""
                        : "\nTo mend it, click its marker or press " + keys));
  }

  private static String joined(Stream<String> paragraphs) {
    String all = paragraphs.collect(Collectors.joining("\n\n"));
    return all.isEmpty() ? null : UserNotices.wrapped(all);
  }
}

package org.tonebench.ui.views.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.UserNotices;

/** Paragraphs under bold headings. They wrap, so that nothing is cut off, and can be copied. */
public final class HeadedNotes {
  private final StyledText text;

  /** A heading with its paragraphs. With no paragraph, it is left out. */
  public record NoteSection(String heading, List<String> paragraphs) {
    /** Makes a sentence of each clause. */
    public static NoteSection ofClauses(String heading, List<String> clauses) {
      return new NoteSection(heading, clauses.stream().map(UserNotices::sentence).toList());
    }
  }

  public HeadedNotes(Composite parent) {
    text = new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(8, 4, 8, 4);
    text.setCaret(null);
  }

  public Control control() {
    return text;
  }

  public void show(List<NoteSection> sections) {
    var all = new StringBuilder();
    List<StyleRange> headings = new ArrayList<>();
    for (NoteSection section : sections) {
      if (!section.paragraphs().isEmpty()) {
        String heading = SourceSyntax.oneLine(section.heading());
        headings.add(new StyleRange(all.length(), heading.length(), null, null, SWT.BOLD));
        all.append(heading).append('\n');
        section.paragraphs().forEach(one -> all.append(SourceSyntax.oneLine(one)).append('\n'));
      }
    }
    if (!all.toString().equals(text.getText())) {
      text.setText(all.toString());
      text.setStyleRanges(headings.toArray(StyleRange[]::new));
      headings.stream()
          .skip(1)
          .forEach(heading -> text.setLineVerticalIndent(text.getLineAtOffset(heading.start), 6));
    }
  }
}

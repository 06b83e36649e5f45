package org.tonebench.ui.help;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.tonebench.ui.help.HelpSpan.SpanStyle;

/** Sets runs of text in their fonts and colours, and marks the words that were searched for. */
record HelpTypesetter(ResourceManager resources, List<String> marked) {
  /** The caller disposes of the result. */
  TextLayout set(List<HelpSpan> spans, int pointsLarger, boolean bold, boolean shadeCode) {
    var layout = new TextLayout(resources.getDevice());
    layout.setFont(font(bold ? SpanStyle.BOLD : SpanStyle.PLAIN, pointsLarger));
    layout.setText(HelpSpan.textOf(spans));
    layout.setSpacing(2);
    int start = 0;
    for (HelpSpan span : spans) {
      SpanStyle kind = bold && span.style() == SpanStyle.PLAIN ? SpanStyle.BOLD : span.style();
      boolean linked = HelpWindow.canFollow(span.link());
      boolean shaded = shadeCode && (kind == SpanStyle.CODE || kind == SpanStyle.KEY);
      var style =
          new TextStyle(
              font(kind, pointsLarger),
              (linked ? HelpColour.LINK : HelpColour.TEXT).get(),
              shaded ? HelpColour.SHADE.get() : null);
      style.underline = linked;
      style.data = linked ? span.link() : null;
      layout.setStyle(style, start, start + span.text().length() - 1);
      mark(layout, style, span.text(), start);
      start += span.text().length();
    }
    return layout;
  }

  private void mark(TextLayout layout, TextStyle around, String text, int start) {
    for (String word : marked) {
      Matcher match =
          Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher(text);
      while (match.find()) {
        var style = new TextStyle(around);
        style.background = HelpColour.MATCH.get();
        layout.setStyle(style, start + match.start(), start + match.end() - 1);
      }
    }
  }

  private Font font(SpanStyle style, int pointsLarger) {
    int points = JFaceResources.getDialogFont().getFontData()[0].getHeight() + pointsLarger;
    return resources.create(
        switch (style) {
          case CODE -> JFaceResources.getTextFontDescriptor().setHeight(points - 1);
          case BOLD ->
              JFaceResources.getDialogFontDescriptor().setHeight(points).setStyle(SWT.BOLD);
          case ITALIC ->
              JFaceResources.getDialogFontDescriptor().setHeight(points).setStyle(SWT.ITALIC);
          case PLAIN, KEY -> JFaceResources.getDialogFontDescriptor().setHeight(points);
        });
  }
}

package org.tonebench.ui.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.CursorLinePainter;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.IOverviewRuler;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.OverviewRuler;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.dsl.ide.present.ToneHints;
import org.tonebench.dsl.ide.tokens.SyntaxHighlighting;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.ui.ThemeChoice;

/** The text with its rulers, and all that is drawn on it from an analysis. */
public final class SystemViewer extends ProjectionViewer {
  private static final int RULER_WIDTH = 14;

  /**
   * Colours, folds and tone hints are computed only this many lines around the visible text, so a
   * file's size costs nothing.
   */
  private static final int MARGIN_LINES = 60;

  private final LiveText text;
  private final SyntaxColouring colouring = new SyntaxColouring();
  private final ToneMinings minings = new ToneMinings();
  private final AnnotationUpdater marks = new AnnotationUpdater();
  private final LineNumberRulerColumn numbers = new LineNumberRulerColumn();
  private final IOverviewRuler overview;
  private List<TextSpan> blocks = List.of();
  private TextSpan decorated = new TextSpan(0, 0);

  public SystemViewer(Composite parent, IVerticalRuler ruler, int style, LiveText text) {
    this(
        parent,
        ruler,
        new OverviewRuler(new AnnotationAccess(), RULER_WIDTH, new TextColours()),
        style,
        text);
  }

  private SystemViewer(
      Composite parent, IVerticalRuler ruler, IOverviewRuler overview, int style, LiveText text) {
    super(parent, ruler, overview, true, style);
    this.text = text;
    this.overview = overview;
    var icons =
        new AnnotationRulerColumn(RULER_WIDTH + 2, new AnnotationAccess()) {
          @Override
          protected void mouseClicked(int line) {
            offerFixes(line);
          }
        };
    for (FindingAnnotation.AnnotationLevel level : FindingAnnotation.AnnotationLevel.values()) {
      icons.addAnnotationType(level.name());
      overview.addAnnotationType(level.name());
      overview.setAnnotationTypeLayer(
          level.name(), -level.ordinal() + FindingAnnotation.AnnotationLevel.values().length);
    }
    addVerticalRulerColumn(icons);
    addVerticalRulerColumn(numbers);
  }

  public SourceViewerConfiguration configuration() {
    return new ViewerConfiguration(text, colouring);
  }

  /** Adds the painters, once the viewer has its document. */
  public void decorate() {
    new ProjectionSupport(this, new AnnotationAccess(), new TextColours()).install();
    enableProjection();
    var squiggles = new AnnotationPainter(this, new AnnotationAccess());
    squiggles.addTextStyleStrategy(
        FindingAnnotation.class, new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_SQUIGGLE));
    Stream.of(FindingAnnotation.AnnotationLevel.values())
        .forEach(level -> squiggles.addAnnotationType(level.name(), FindingAnnotation.class));
    var caretLine = new CursorLinePainter(this);
    var braces =
        new MatchingCharacterPainter(this, new DefaultCharacterPairMatcher(new char[] {'{', '}'}));
    addTextPresentationListener(squiggles);
    setCodeMiningAnnotationPainter(squiggles);
    setCodeMiningProviders(new ICodeMiningProvider[] {minings});
    ThemeChoice.follow(
        getTextWidget(),
        () -> {
          recolour(squiggles);
          caretLine.setHighlightColor(ThemeChoice.colour(0xEEF4FB, 0x2A2E35));
          braces.setColor(TextColours.quiet());
          invalidateTextPresentation();
          getTextWidget().redraw();
        });
    List.of(squiggles, caretLine, braces).forEach(this::addPainter);
    // Scrolling, folding and resizing all cause a paint event.
    getTextWidget()
        .addPaintListener(
            event -> {
              if (!covers(lines(0))) {
                event.display.asyncExec(this::showWords);
              }
            });
  }

  /** Save As brings another document, and closing takes it away. */
  @Override
  protected void inputChanged(@Nullable Object next, @Nullable Object last) {
    if (last instanceof IDocument document) {
      document.removePrenotifiedDocumentListener(colouring);
    }
    if (next instanceof IDocument document) {
      document.addPrenotifiedDocumentListener(colouring);
    }
  }

  /** Shows a fresh analysis. */
  public void show(List<TextSpan> folds) {
    blocks = folds;
    showFindings();
    showWords();
  }

  @Override
  public void doOperation(int operation) {
    if (operation == COLLAPSE_ALL) {
      text.now();
      showFolds(new TextSpan(0, getDocument().getLength()));
    }
    super.doOperation(operation);
  }

  public void showFindings() {
    if (text.fresh().isPresent()) {
      marks.update(getAnnotationModel(), text.findings());
    }
  }

  private void offerFixes(int line) {
    text.findings().stream()
        .filter(finding -> finding.line() == line + 1)
        .min(Comparator.comparing(finding -> finding.fixes().isEmpty()))
        .ifPresent(
            finding -> {
              getTextWidget().setFocus();
              setSelectedRange(finding.offset(), 0);
              doOperation(QUICK_ASSIST);
            });
  }

  private void showWords() {
    if (getTextWidget() == null) {
      return;
    }
    text.fresh()
        .ifPresent(
            parsed -> {
              decorated = lines(MARGIN_LINES);
              showFolds(decorated);
              if (colouring.set(SyntaxHighlighting.of(parsed.resource(), decorated))) {
                invalidateTextPresentation(decorated.offset(), decorated.length());
              }
              if (minings.set(ToneHints.inlays(parsed, decorated))) {
                updateCodeMinings();
              }
            });
  }

  private void showFolds(TextSpan stretch) {
    FoldUpdater.update(getProjectionAnnotationModel(), getDocument(), blocks, stretch);
  }

  private boolean covers(TextSpan showing) {
    return decorated.touches(showing.offset()) && decorated.touches(showing.end());
  }

  private TextSpan lines(int margin) {
    IDocument document = getDocument();
    try {
      int last = document.getNumberOfLines() - 1;
      int start = document.getLineOffset(Math.max(0, Math.min(last, getTopIndex() - 1 - margin)));
      int end = Math.max(0, Math.min(last, getBottomIndex() + 1 + margin));
      return new TextSpan(
          start, Math.max(0, document.getLineOffset(end) + document.getLineLength(end) - start));
    } catch (BadLocationException e) {
      throw new IllegalStateException("The lines were held within the text.", e);
    }
  }

  private void recolour(AnnotationPainter squiggles) {
    Color paper = ThemeChoice.colour(0xFFFFFF, 0x1E2126);
    getTextWidget().setBackground(paper);
    Color foreground = ThemeChoice.colour(0x1F2328, 0xDCDFE4);
    getTextWidget().setForeground(foreground);
    // The lists of proposals and fixes take no colours from the style sheet.
    ColorRegistry lists = JFaceResources.getColorRegistry();
    lists.put(JFacePreferences.CONTENT_ASSIST_FOREGROUND_COLOR, foreground.getRGB());
    lists.put(
        JFacePreferences.CONTENT_ASSIST_BACKGROUND_COLOR,
        ThemeChoice.colour(0xEEF2F7, 0x383D45).getRGB());
    numbers.setForeground(TextColours.quiet());
    numbers.setBackground(paper);
    ((CompositeRuler) getVerticalRuler())
        .getDecoratorIterator()
        .forEachRemaining(column -> column.getControl().setBackground(paper));
    overview.getControl().setBackground(paper);
    squiggles.setAnnotationTypeColor(AbstractInlinedAnnotation.TYPE, TextColours.quiet());
    for (FindingAnnotation.AnnotationLevel level : FindingAnnotation.AnnotationLevel.values()) {
      squiggles.setAnnotationTypeColor(level.name(), level.colour());
      overview.setAnnotationTypeColor(level.name(), level.colour());
    }
    // What is drawn already has kept its colour.
    squiggles.modelChanged(getAnnotationModel());
    getVerticalRuler().update();
  }
}

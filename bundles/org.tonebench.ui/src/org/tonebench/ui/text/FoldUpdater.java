package org.tonebench.ui.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.tonebench.dsl.ide.tokens.TextSpan;

/** Keeps the folds in step with the blocks, so that a closed one stays closed. */
final class FoldUpdater {
  /** A text with no more blocks than this has all its folds at all times. */
  private static final int FEW = 200;

  private FoldUpdater() {}

  /**
   * The platform walks every fold at each key and each move of the caret. So a large text has only
   * the folds that are closed, and those that touch {@code shown}.
   */
  static void update(
      ProjectionAnnotationModel model, IDocument document, List<TextSpan> blocks, TextSpan shown) {
    BitSet closed = new BitSet();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              Position place = model.getPosition(fold);
              if (place != null
                  && fold instanceof ProjectionAnnotation known
                  && known.isCollapsed()) {
                closed.set(place.getOffset(), place.getOffset() + place.getLength());
              }
            });
    // Position has a poor hash code for ranges of equal length, so spans are used as keys.
    Set<TextSpan> wanted = new HashSet<>();
    for (TextSpan block : blocks) {
      if (blocks.size() <= FEW
          || block.offset() <= shown.end() && block.end() >= shown.offset()
          || closed.get(block.offset())) {
        wanted.add(wholeLines(document, block));
      }
    }

    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              Position place = model.getPosition(fold);
              if (place == null
                  || !wanted.remove(new TextSpan(place.getOffset(), place.getLength()))) {
                gone.add(fold);
              }
            });
    if (!gone.isEmpty() || !wanted.isEmpty()) {
      Map<Annotation, Position> added = new LinkedHashMap<>();
      wanted.stream()
          .sorted(Comparator.comparingInt(TextSpan::offset))
          .forEach(
              lines ->
                  added.put(
                      new ProjectionAnnotation(), new Position(lines.offset(), lines.length())));
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static TextSpan wholeLines(IDocument document, TextSpan block) {
    try {
      int start = document.getLineOffset(document.getLineOfOffset(block.offset()));
      int last = document.getLineOfOffset(block.end() - 1);
      return new TextSpan(
          start, document.getLineOffset(last) + document.getLineLength(last) - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The blocks are of another text.", e);
    }
  }
}

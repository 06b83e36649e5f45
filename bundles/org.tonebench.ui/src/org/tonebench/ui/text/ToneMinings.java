package org.tonebench.ui.text;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.tonebench.dsl.ide.present.ToneHints;

/** Shows each capcode's tones after it, as Eclipse code minings. */
@NonNullByDefault({})
final class ToneMinings extends AbstractCodeMiningProvider {
  private volatile List<ToneHints.InlayText> inlays = List.of();

  /** Returns whether there are any to draw or to take away. */
  boolean set(List<ToneHints.InlayText> latest) {
    boolean any = !(inlays.isEmpty() && latest.isEmpty());
    inlays = latest;
    return any;
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    int length = viewer.getDocument().getLength();
    return CompletableFuture.completedFuture(
        inlays.stream().filter(inlay -> inlay.offset() < length).map(ToneMining::new).toList());
  }

  private final class ToneMining extends LineContentCodeMining {
    ToneMining(ToneHints.InlayText inlay) {
      // The caret stays with the capcode, before the tones.
      super(new Position(inlay.offset(), 1), true, ToneMinings.this);
      setLabel("  " + inlay.text());
    }
  }
}

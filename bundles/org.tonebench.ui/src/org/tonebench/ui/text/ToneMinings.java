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
import org.tonebench.dsl.ide.present.Tones;

/** Draws the tones after each capcode. */
@NonNullByDefault({})
final class ToneMinings extends AbstractCodeMiningProvider {
  private volatile List<Tones.Inlay> inlays = List.of();

  /** Returns whether there are any to draw or to take away. */
  boolean set(List<Tones.Inlay> latest) {
    boolean any = !(inlays.isEmpty() && latest.isEmpty());
    inlays = latest;
    return any;
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    int length = viewer.getDocument().getLength();
    return CompletableFuture.completedFuture(
        inlays.stream().filter(inlay -> inlay.offset() < length).map(Mining::new).toList());
  }

  private final class Mining extends LineContentCodeMining {
    Mining(Tones.Inlay inlay) {
      // The caret stays with the capcode, before the tones.
      super(new Position(inlay.offset(), 1), true, ToneMinings.this);
      setLabel("  " + inlay.text());
    }
  }
}

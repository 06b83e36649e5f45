package org.tonebench.ui.editor;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.texteditor.StatusTextEditor;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.load.Source;
import org.tonebench.ui.files.FileDocuments;
import org.tonebench.ui.files.FileInput;

/** The editor of a .paging file. */
public final class PagingEditor extends StatusTextEditor {
  public static final String ID = "org.tonebench.ui.editor";

  private final Reconciler reconciler = new Reconciler(this::snapshot, this::analysed);
  private Optional<Source> latest = Optional.empty();
  private Optional<Source> lastGood = Optional.empty();

  public PagingEditor() {
    setDocumentProvider(FileDocuments.INSTANCE);
    setPreferenceStore(new PreferenceStore());
  }

  public Path file() {
    return ((FileInput) getEditorInput()).file();
  }

  public IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  public ISourceViewer viewer() {
    return getSourceViewer();
  }

  /** The analysis of the text as it stands, once it is done. */
  public Optional<Source> fresh() {
    return latest.filter(any -> reconciler.isIdle());
  }

  Optional<Source> lastGood() {
    return lastGood;
  }

  Supplier<Source> snapshot() {
    Map<Path, String> texts = FileDocuments.INSTANCE.texts();
    Path file = file();
    return () -> Analyser.analyse(texts.getOrDefault(file, ""), file, texts);
  }

  /** Makes a fix's changes as one undo step. */
  public void apply(TextFix fix) {
    var edit = new MultiTextEdit();
    fix.changes()
        .forEach(
            change ->
                edit.addChild(new ReplaceEdit(change.offset(), change.length(), change.text())));
    IRewriteTarget target = getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      edit.apply(document(), TextEdit.NONE);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The fix is for another text.", e);
    } finally {
      target.endCompoundChange();
    }
  }

  void say(String message) {
    setStatusLineErrorMessage(message);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    viewer()
        .addTextListener(
            event -> {
              if (event.getDocumentEvent() != null) {
                reconciler.schedule();
              }
            });
    reconciler.schedule();
  }

  @Override
  public void dispose() {
    reconciler.dispose();
    super.dispose();
  }

  private void analysed(Source source) {
    latest = Optional.of(source);
    if (source.parses()) {
      lastGood = latest;
    }
    Editors.get().analysed(this);
  }
}

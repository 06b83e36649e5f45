package org.tonebench.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.texteditor.StatusTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.EditMemory;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.ui.RecentFiles;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.WorkbenchWording;
import org.tonebench.ui.files.FileDocuments;
import org.tonebench.ui.files.FileInput;
import org.tonebench.ui.help.HelpPlace;
import org.tonebench.ui.help.HelpTopic;
import org.tonebench.ui.problems.ProblemTracker;
import org.tonebench.ui.text.LiveText;
import org.tonebench.ui.text.SystemViewer;

/** The editor of a .paging file. */
public final class PagingEditor extends StatusTextEditor
    implements LiveText, HelpTopic, ISaveablePart2 {
  public static final String ID = "org.tonebench.ui.editor";

  private final TextReconciler reconciler = new TextReconciler(this::snapshot, this::analysed);
  private final EditMemory memory = new EditMemory();
  private final DocumentChanges changes = new DocumentChanges();
  private Optional<ParsedSystem> lastGood = Optional.empty();
  private Optional<OutlinePage> outline = Optional.empty();

  public PagingEditor() {
    var settings = new PreferenceStore();
    settings.setDefault(PREFERENCE_NAVIGATION_SMART_HOME_END, true);
    settings.setDefault(PREFERENCE_HYPERLINKS_ENABLED, true);
    setPreferenceStore(settings);
    setDocumentProvider(FileDocuments.INSTANCE);
    setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope"});
    setEditorContextMenuId("#PagingEditor");
    configureInsertMode(SMART_INSERT, false);
    setInsertMode(INSERT);
  }

  @Override
  public Path file() {
    return ((FileInput) getEditorInput()).file();
  }

  public IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  public SystemViewer viewer() {
    return (SystemViewer) getSourceViewer();
  }

  @Override
  public Optional<ParsedSystem> fresh() {
    return reconciler.fresh();
  }

  @Override
  public ParsedSystem now() {
    return reconciler.now();
  }

  @Override
  public List<TextDiagnostic> findings() {
    return fresh()
        .map(parsed -> ProblemTracker.INSTANCE.findingsByFile().of(parsed.path()).diagnostics())
        .orElse(List.of());
  }

  @Override
  public void apply(TextFix fix) {
    var edit = new MultiTextEdit();
    fix.changes()
        .forEach(
            change ->
                edit.addChild(new ReplaceEdit(change.offset(), change.length(), change.text())));
    try {
      // It makes one undo step, and for many changes stops drawing between them.
      IRewriteTarget target = viewer().getRewriteTarget();
      target.beginCompoundChange();
      try {
        new RewriteSessionEditProcessor(document(), edit, TextEdit.NONE).performEdits();
      } finally {
        target.endCompoundChange();
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The fix is for another text.", e);
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    viewer().decorate();
    // The widget's own listener comes first, so the text has the key by now.
    viewer().getTextWidget().addListener(SWT.KeyDown, key -> reconciler.start());
    EditorCommands.install(this);
  }

  @Override
  public Optional<HelpPlace> helpPlace() {
    return HelpTopic.at(now(), findings(), viewer().getSelectedRange().x);
  }

  @Override
  public void setFocus() {
    super.setFocus();
    sayFinding();
  }

  /** The platform asks a moment after a click on the ruler, when the editor may be closed. */
  @Override
  @NonNullByDefault({})
  public IAction getAction(String id) {
    return getEditorInput() == null || getDocumentProvider() == null ? null : super.getAction(id);
  }

  @Override
  public int promptToSaveOnClose() {
    return SaveQuestion.settle(List.of(this)) ? NO : CANCEL;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class) {
      outline = Optional.of(new OutlinePage(this));
      return type.cast(outline.get());
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    reconciler.dispose();
    release();
    super.dispose();
  }

  @Override
  @NonNullByDefault({})
  protected void doSetInput(IEditorInput input) throws CoreException {
    release();
    super.doSetInput(input);
    document().addDocumentListener(changes);
    ProblemTracker.INSTANCE.opened(file(), changes);
    RecentFiles.opened(file());
    reconciler.schedule();
  }

  @Override
  protected IVerticalRuler createVerticalRuler() {
    return new CompositeRuler();
  }

  @Override
  @NonNullByDefault({})
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int style) {
    var viewer = new SystemViewer(parent, ruler, style, this);
    setSourceViewerConfiguration(viewer.configuration());
    return viewer;
  }

  @Override
  protected void installCodeMiningProviders() {
    // The viewer has its own.
  }

  @Override
  @NonNullByDefault({})
  protected void performSaveAs(IProgressMonitor monitor) {
    var dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFilterPath(file().getParent().toString());
    dialog.setFileName(getEditorInput().getName());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    try {
      if (chosen != null) {
        saveAs(Path.of(chosen));
      }
      monitor.setCanceled(chosen == null);
    } catch (Refusal refusal) {
      UserNotices.refuse(refusal.reason());
    }
  }

  /**
   * Saves the text in another file, and goes on with that one.
   *
   * @throws Refusal if it cannot be written, or is open already
   */
  public void saveAs(Path other) {
    var input = new FileInput(other);
    if (input.equals(getEditorInput())) {
      performSave(true, new NullProgressMonitor());
      return;
    }
    if (getSite().getPage().findEditor(input) != null) {
      throw new Refusal("Close " + input.getName() + " before you save over it");
    }
    FileDocuments.INSTANCE.write(other, getEditorInput(), document());
    setInputWithNotify(input);
  }

  /** Reloads a file that another program changed, and asks only where typing would be lost. */
  @Override
  protected void handleEditorInputChanged() {
    if (isDirty() || getDocumentProvider().isDeleted(getEditorInput())) {
      super.handleEditorInputChanged();
    } else {
      SafeRunner.run(() -> FileDocuments.INSTANCE.synchronize(getEditorInput()));
    }
  }

  @Override
  protected void handleCursorPositionChanged() {
    super.handleCursorPositionChanged();
    OpenEditors.get().caretMoved(this);
    say("");
    sayFinding();
  }

  /** The platform checks for outside changes only while this editor has the focus. */
  void reloadIfChanged() {
    if (!isDirty() && !getDocumentProvider().isDeleted(getEditorInput())) {
      safelySanityCheckState(getEditorInput());
    }
  }

  Optional<ParsedSystem> lastGood() {
    return lastGood;
  }

  Supplier<ParsedSystem> snapshot() {
    Map<Path, String> texts = FileDocuments.INSTANCE.texts();
    Path file = file();
    return () -> TextAnalyser.parse(texts.getOrDefault(file, ""), file, texts, memory);
  }

  /** Selects text, as much of it as there still is. */
  void reveal(int offset, int length) {
    int end = Math.min(offset + length, document().getLength());
    selectAndReveal(Math.min(offset, end), end - Math.min(offset, end));
    OpenEditors.get().caretMoved(this);
  }

  void say(String message) {
    statusLine().setErrorMessage(message);
  }

  /** The status line is wide enough for the whole of the finding on the caret's line. */
  private void sayFinding() {
    if (getSite().getPage().getActiveEditor() != this) {
      return;
    }
    int line = ((ITextSelection) getSelectionProvider().getSelection()).getStartLine() + 1;
    statusLine()
        .setMessage(
            findings().stream()
                .filter(finding -> finding.line() == line)
                .findFirst()
                .map(
                    finding ->
                        finding.severity().word()
                            + ": "
                            + WorkbenchWording.of(finding.message()).replace("&", "&&"))
                .orElse(""));
  }

  /**
   * The window's status line. The editor's own fails when it is set while the selection changes.
   */
  private IStatusLineManager statusLine() {
    return getEditorSite().getActionBars().getStatusLineManager();
  }

  private void release() {
    if (getEditorInput() != null && document() != null) {
      document().removeDocumentListener(changes);
      ProblemTracker.INSTANCE.closed(file());
    }
  }

  private void analysed(TextReconciler.TextAnalysis analysis) {
    ParsedSystem parsed = analysis.parsed();
    if (parsed.parses()) {
      lastGood = Optional.of(parsed);
    }
    ProblemTracker.INSTANCE.analysed(parsed);
    // The views come first, since they work in the background while the text is coloured.
    OpenEditors.get().analysed(this);
    if (getSourceViewer() != null) {
      viewer().show(analysis.folds());
    }
    outline.ifPresent(page -> page.show(parsed));
  }

  @NonNullByDefault({})
  private final class DocumentChanges implements IDocumentListener, ProblemTracker.OpenFile {
    private final Display display = Display.getCurrent();

    @Override
    public void documentAboutToBeChanged(DocumentEvent change) {
      reconciler.schedule();
    }

    @Override
    public void documentChanged(DocumentEvent change) {
      say("");
    }

    @Override
    public void importChanged() {
      display.asyncExec(reconciler::schedule);
    }

    @Override
    public void findingsChanged() {
      display.asyncExec(
          () -> {
            if (getSourceViewer() != null) {
              viewer().showFindings();
              sayFinding();
            }
          });
    }
  }
}

package org.tonebench.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.TextFile;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.files.FileDocuments;
import org.tonebench.ui.files.FileInput;
import org.tonebench.ui.problems.ProblemTracker;

/** Knows the open editors, and which of them the views follow. */
public final class OpenEditors implements CurrentSystem {
  private static final OpenEditors INSTANCE = new OpenEditors();

  private final ListenerList<Consumer<Optional<ParsedSystem>>> listeners = new ListenerList<>();
  private Optional<PagingEditor> current = Optional.empty();
  private final ListenerList<Runnable> caretListeners = new ListenerList<>();
  private final SharedUndo undo = new SharedUndo();
  private Optional<PagingEditor> caretHolder = Optional.empty();
  private boolean revealing;

  private OpenEditors() {}

  public static OpenEditors get() {
    return INSTANCE;
  }

  /** Starts to follow a window's editors. */
  public void watch(IWorkbenchWindow window) {
    window.getPartService().addPartListener(new PartTracker());
    // The handlers of an active editor hide these two.
    IHandlerService handlers = window.getService(IHandlerService.class);
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_UNDO, undo.handler(true, this::editorsOfSystem));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_REDO, undo.handler(false, this::editorsOfSystem));
    window.getShell().addListener(SWT.Activate, event -> trackFolders());
    trackFolders();
    Optional.ofNullable(window.getActivePage())
        .map(IWorkbenchPage::getActiveEditor)
        .ifPresent(this::shown);
  }

  @Override
  public Optional<ParsedSystem> parsed() {
    return current.flatMap(PagingEditor::lastGood);
  }

  @Override
  public boolean isFresh() {
    return current.flatMap(PagingEditor::fresh).filter(ParsedSystem::parses).isPresent();
  }

  @Override
  public void follow(Widget owner, Consumer<Optional<ParsedSystem>> listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
    listener.accept(parsed());
  }

  @Override
  public Optional<Supplier<ParsedSystem>> asItStands() {
    return current.map(
        editor ->
            editor
                .fresh()
                .<Supplier<ParsedSystem>>map(parsed -> () -> parsed)
                .orElseGet(editor::snapshot));
  }

  @Override
  public void select(ModelPlace place) {
    TextAnalyser.fileOf(place.element())
        .ifPresent(
            file -> {
              INode node = TextPlaces.marked(place);
              select(file, node.getOffset(), node.getLength());
            });
  }

  @Override
  public void select(Path file, int offset, int length) {
    reveal(file).ifPresent(editor -> editor.reveal(offset, length));
  }

  @Override
  public void edit(Path file, int offset, int length) {
    open(file, true).ifPresent(editor -> editor.reveal(offset, length));
  }

  /** Makes the Problems view cover the open files and their folders, as they now are on disk. */
  private void trackFolders() {
    List<Path> files = new ArrayList<>();
    for (IEditorReference editor : page().getEditorReferences()) {
      SafeRunner.run(
          () -> {
            if (editor.getEditorInput() instanceof FileInput input) {
              files.add(input.file());
            }
            if (editor.getEditor(false) instanceof PagingEditor open) {
              open.reloadIfChanged();
            }
          });
    }
    ProblemTracker.INSTANCE.trackFolders(files);
  }

  @Override
  public boolean apply(EObject element, TextFix fix) {
    Optional<PagingEditor> found = TextAnalyser.fileOf(element).flatMap(this::reveal);
    if (found.isEmpty()) {
      return false;
    }
    PagingEditor editor = found.get();
    if (!editor.document().get().equals(TextPlaces.whole(element).getRootNode().getText())) {
      editor.say("Nothing was changed: mend the text's syntax errors first, or try again.");
      return false;
    }
    editor.apply(fix);
    return true;
  }

  @Override
  public boolean apply(List<RenameService.FileChange> changes) {
    Map<Path, String> open = openTexts();
    if (changes.stream()
        .anyMatch(
            change ->
                !TextAnalyser.textOf(change.file(), open).equals(Optional.of(change.text())))) {
      return false;
    }
    Map<PagingEditor, TextFix> fixes = new LinkedHashMap<>();
    Optional<PagingEditor> followed = current;
    for (RenameService.FileChange change : changes) {
      reveal(change.file()).ifPresent(editor -> fixes.put(editor, change.fix()));
    }
    if (changes.size() > 1) {
      followed.ifPresent(editor -> open(editor.file(), false).ifPresent(this::shown));
    }
    if (fixes.size() == changes.size()) {
      undo.apply(fixes);
    }
    return fixes.size() == changes.size();
  }

  @Override
  public Map<Path, String> openTexts() {
    return FileDocuments.INSTANCE.texts();
  }

  @Override
  public Optional<CaretPlace> caret() {
    return caretHolder
        .filter(editorsOfSystem()::contains)
        .or(() -> current)
        .filter(editor -> editor.viewer() != null)
        .map(editor -> new CaretPlace(editor.file(), editor.viewer().getSelectedRange().x));
  }

  @Override
  public void followCaret(Widget owner, Runnable moved) {
    caretListeners.add(moved);
    owner.addDisposeListener(event -> caretListeners.remove(moved));
  }

  void caretMoved(PagingEditor editor) {
    caretHolder = Optional.of(editor);
    caretListeners.forEach(listener -> SafeRunner.run(listener::run));
  }

  /** The editor that the views follow, and those of the files that it imports. */
  private List<PagingEditor> editorsOfSystem() {
    List<Path> files = parsed().map(TextAnalyser::filesOf).orElse(List.of());
    List<PagingEditor> editors = new ArrayList<>();
    for (IEditorReference reference :
        current.isEmpty() || page() == null
            ? new IEditorReference[0]
            : page().getEditorReferences()) {
      if (reference.getEditor(false) instanceof PagingEditor editor
          && editor.viewer() != null
          && (current.equals(Optional.of(editor)) || files.contains(editor.file()))) {
        editors.add(editor);
      }
    }
    return editors;
  }

  @Override
  public void open(Path file) {
    open(file, true).ifPresent(this::shown);
  }

  /** Opens a file, or says why it cannot. */
  public Optional<PagingEditor> open(Path file, boolean activate) {
    var input = new FileInput(file);
    try {
      if (page().findEditor(input) == null) {
        TextFile.read(file);
      }
      return page().openEditor(input, PagingEditor.ID, activate) instanceof PagingEditor editor
          ? Optional.of(editor)
          : Optional.empty();
    } catch (Refusal | PartInitException e) {
      UserNotices.refuse(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  void analysed(PagingEditor editor) {
    if (current.equals(Optional.of(editor))) {
      publish();
    }
  }

  /**
   * Brings a file to the top. The views stay with the whole system when it is one of its imports.
   */
  private Optional<PagingEditor> reveal(Path file) {
    // Showing an editor would take half the window back from a view that has been given all of it.
    if (page().isPageZoomed()
        && page().getActivePart() instanceof IViewPart
        && page().findEditor(new FileInput(file)) instanceof PagingEditor hidden) {
      return Optional.of(hidden);
    }
    revealing =
        parsed()
            .filter(parsed -> TextAnalyser.filesOf(parsed).contains(new FileInput(file).file()))
            .isPresent();
    try {
      return open(file, false);
    } finally {
      revealing = false;
    }
  }

  private void shown(@Nullable IWorkbenchPart part) {
    if (!revealing && part instanceof PagingEditor editor && !current.equals(Optional.of(editor))) {
      current = Optional.of(editor);
      publish();
    }
  }

  private void publish() {
    Optional<ParsedSystem> parsed = parsed();
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(parsed)));
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  @NonNullByDefault({})
  private final class PartTracker implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      shown(part.getPart(false));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      shown(part.getPart(false));
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
      editorsChanged(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      editorsChanged(part);
    }

    private void editorsChanged(IWorkbenchPartReference part) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      if (part instanceof IEditorReference) {
        workbench
            .getDisplay()
            .asyncExec(
                () -> {
                  if (!workbench.isClosing()) {
                    trackFolders();
                  }
                });
      }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      editorsChanged(part);
      IWorkbenchPart closed = part.getPart(false);
      if (current.filter(editor -> editor == closed).isPresent()) {
        current =
            Optional.ofNullable(part.getPage().getActiveEditor())
                .filter(next -> next != closed && next instanceof PagingEditor)
                .map(PagingEditor.class::cast);
        publish();
      }
    }
  }
}

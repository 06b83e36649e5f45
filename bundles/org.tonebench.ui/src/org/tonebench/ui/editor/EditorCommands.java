package org.tonebench.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.formatting.TextLayout;
import org.tonebench.dsl.ide.names.NameSymbol;
import org.tonebench.dsl.ide.names.ReferenceFinder;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.files.FileDocuments;
import org.tonebench.ui.problems.ProblemTracker;
import org.tonebench.ui.problems.ReferencesView;

/** The commands that act on the text at the caret. */
final class EditorCommands {
  private final PagingEditor editor;

  private EditorCommands(PagingEditor editor) {
    this.editor = editor;
  }

  static void install(PagingEditor editor) {
    var commands = new EditorCommands(editor);
    Map.<String, Runnable>of(
            "definition",
            commands::definition,
            "references",
            commands::references,
            "rename",
            commands::rename,
            "format",
            commands::format,
            "comment",
            commands::comment,
            "nextProblem",
            commands::nextProblem,
            "foldAll",
            () -> commands.operate(ProjectionViewer.COLLAPSE_ALL),
            "unfoldAll",
            () -> commands.operate(ProjectionViewer.EXPAND_ALL))
        .forEach(
            (name, work) ->
                editor
                    .getSite()
                    .getService(IHandlerService.class)
                    .activateHandler("org.tonebench.ui." + name, commands.handler(work)));
  }

  private IHandler handler(Runnable work) {
    return new CaretHandler(work);
  }

  private void definition() {
    NameSymbol.NameOccurrence to =
        symbol()
            .declaration()
            .orElseThrow(
                () ->
                    new Refusal("This is in the built-in catalog; point at it to see its figures"));
    OpenEditors.get().edit(to.file(), to.span().offset(), to.span().length());
  }

  private void references() {
    NameSymbol symbol = symbol();
    List<NameSymbol.NameOccurrence> uses = usesOf(symbol).all();
    try {
      ((ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID))
          .show(NameSymbol.nameOf(symbol.element()).orElse(""), uses);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private void rename() {
    NameSymbol symbol = RenameService.target(editor.now(), caret());
    String old = NameSymbol.nameOf(symbol.element()).orElse("");
    ReferenceFinder uses = usesOf(symbol);
    RenameService.check(old, uses);
    var dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name, in every file that uses it:",
            old,
            new NameInputValidator(uses));
    if (dialog.open() == Window.OK) {
      if (!OpenEditors.get().apply(RenameService.to(dialog.getValue(), uses))) {
        throw new Refusal("Nothing was renamed, because a file has changed meanwhile");
      }
      editor.getSite().getPage().activate(editor);
    }
  }

  private void format() {
    ParsedSystem parsed = editor.now();
    if (parsed.resource().getParseResult().hasSyntaxErrors()) {
      throw new Refusal("Mend the syntax errors first");
    }
    editor.apply(TextLayout.of(parsed.resource()));
  }

  private void comment() {
    var selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    List<String> lines =
        editor
            .document()
            .get()
            .lines()
            .skip(selection.getStartLine())
            .limit(selection.getEndLine() - selection.getStartLine() + 1L)
            .filter(line -> !line.isBlank())
            .toList();
    operate(
        !lines.isEmpty() && lines.stream().allMatch(line -> line.strip().startsWith("//"))
            ? ITextOperationTarget.STRIP_PREFIX
            : ITextOperationTarget.PREFIX);
  }

  private void nextProblem() {
    editor.now();
    List<TextDiagnostic> findings = editor.findings();
    TextDiagnostic next =
        findings.stream()
            .filter(finding -> finding.offset() > caret())
            .findFirst()
            .or(() -> findings.stream().findFirst())
            .orElseThrow(() -> new Refusal("This file has no problems"));
    editor.reveal(next.offset(), next.length());
  }

  private void operate(int operation) {
    editor.viewer().getTextOperationTarget().doOperation(operation);
  }

  private NameSymbol symbol() {
    return NameSymbol.at(editor.now(), caret())
        .orElseThrow(() -> new Refusal("Put the caret on a name"));
  }

  private ReferenceFinder usesOf(NameSymbol symbol) {
    ParsedSystem parsed = editor.now();
    Map<Path, String> open = FileDocuments.INSTANCE.texts();
    var reading =
        CompletableFuture.supplyAsync(
            () ->
                new ReferenceFinder(
                    parsed, symbol, open, ProblemTracker.INSTANCE.findingsByFile().systems()));
    BusyIndicator.showWhile(reading);
    return reading.join();
  }

  private int caret() {
    return editor.viewer().getSelectedRange().x;
  }

  @NonNullByDefault({})
  private record NameInputValidator(ReferenceFinder uses) implements IInputValidator {
    @Override
    public String isValid(String name) {
      try {
        RenameService.check(name, uses);
        return null;
      } catch (Refusal refusal) {
        return UserNotices.sentence(refusal.reason());
      }
    }
  }

  @NonNullByDefault({})
  private final class CaretHandler extends AbstractHandler {
    private final Runnable work;

    CaretHandler(Runnable work) {
      this.work = work;
    }

    @Override
    public Object execute(ExecutionEvent event) {
      try {
        work.run();
      } catch (Refusal refusal) {
        editor.say(UserNotices.sentence(refusal.reason()));
      }
      return null;
    }
  }
}

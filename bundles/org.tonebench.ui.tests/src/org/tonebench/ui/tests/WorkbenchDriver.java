package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.editor.PagingEditor;

/**
 * Drives the running workbench from its UI thread. As an extension, it closes the editors around
 * each test, and fails one that leaves an entry in the error log.
 */
public final class WorkbenchDriver implements BeforeEachCallback, AfterEachCallback {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("tonebench.patience", 60));

  private final List<String> logged = Collections.synchronizedList(new ArrayList<>());
  private final ILogListener log = (status, bundle) -> logged.add(status.toString());

  /** Ends the whole run if the UI thread cannot be freed, since no other test could then start. */
  private HangAlarm alarm;

  /** A dialog that nobody answers must fail its test, and not hold up all the others. */
  private final Runnable watchdog =
      () -> {
        for (Shell dialog : page().getWorkbenchWindow().getShell().getShells()) {
          if (dialog.isVisible()) {
            logged.add(
                "a dialog was left open: "
                    + controls(dialog, Label.class).stream().map(Label::getText).toList());
            dialog.close();
          }
        }
      };

  @Override
  public void beforeEach(ExtensionContext test) {
    String name = test.getRequiredTestClass().getSimpleName() + "." + test.getDisplayName();
    alarm =
        new HangAlarm(
            PATIENCE.multipliedBy(4),
            stacks -> {
              System.err.println(name + " hangs:" + stacks);
              logged.add(name + " hung; the stacks are on standard error");
            },
            PATIENCE,
            () -> Runtime.getRuntime().halt(1));
    page().closeAllEditors(false);
    settle();
    logged.clear();
    Platform.addLogListener(log);
    Display.getCurrent().timerExec((int) PATIENCE.toMillis() * 3, watchdog);
  }

  @Override
  public void afterEach(ExtensionContext test) {
    Display.getCurrent().timerExec(-1, watchdog);
    try {
      page().closeAllEditors(false);
      settle();
    } finally {
      alarm.cancel();
      Thread.interrupted();
      Platform.removeLogListener(log);
    }
    assertEquals(List.of(), logged, "the error log");
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Writes a file, opens it and waits until it is analysed. */
  public static PagingEditor open(Path file, String text) throws IOException {
    Files.writeString(file, text);
    return open(file);
  }

  public static PagingEditor open(Path file) {
    CurrentSystem.get().open(file);
    var editor = (PagingEditor) page().getActiveEditor();
    analysed(editor);
    return editor;
  }

  /** Waits for the analysis of the text as it stands; by then the views have been told. */
  public static ParsedSystem analysed(PagingEditor editor) {
    waitUntil("the text is analysed", () -> editor.fresh().isPresent());
    return editor.fresh().orElseThrow();
  }

  /** Puts {@code text} in place of the first {@code old}, and waits for the analysis. */
  public static ParsedSystem replace(PagingEditor editor, String old, String text) {
    editor.apply(
        new TextFix(
            "Type", List.of(new TextFix.TextChange(offsetOf(editor, old), old.length(), text))));
    return analysed(editor);
  }

  public static int offsetOf(PagingEditor editor, String text) {
    int offset = editor.document().get().indexOf(text);
    assertTrue(offset >= 0, text + " is in the text");
    return offset;
  }

  public static String selected(PagingEditor editor) {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
  }

  public static void undo(PagingEditor editor) {
    editor.viewer().getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
  }

  public static <T> T view(String id, Class<T> type) throws PartInitException {
    return type.cast(page().showView(id));
  }

  public static void execute(String command) throws CommandException {
    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
  }

  /** Every control of a type in or under {@code root}, in tab order. */
  public static <T> List<T> controls(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
    }
    return found;
  }

  /** Runs the event loop until a condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        fail("gave up waiting until " + what);
      }
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }

  /** Handles the events that are waiting. */
  public static void settle() {
    var done = new AtomicBoolean();
    Display.getCurrent().timerExec(50, () -> done.set(true));
    waitUntil("the events are handled", done::get);
  }
}

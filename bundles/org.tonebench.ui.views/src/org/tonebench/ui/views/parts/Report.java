package org.tonebench.ui.views.parts;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.CurrentSystem;

/**
 * What a command found or wrote. It stays open beside the editor, and a click on a row selects the
 * text.
 */
public final class Report {
  private final String title;
  private final int icon;
  private final String headline;
  private List<String> headings = List.of();
  private List<Row> rows = List.of();
  private final Map<String, Runnable> buttons = new LinkedHashMap<>();

  public Report(String title, boolean good, String headline) {
    this.title = title;
    this.headline = headline;
    icon = good ? MessageDialog.INFORMATION : MessageDialog.WARNING;
  }

  /** Lists a system's errors. */
  public static List<Row> errorsOf(Source source) {
    return source.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(
            error ->
                Row.of(Path.of(error.file()).getFileName() + ":" + error.line(), error.message())
                    .onClick(
                        () ->
                            CurrentSystem.get()
                                .select(Path.of(error.file()), error.offset(), error.length())))
        .toList();
  }

  /** Goes on at once with a sound system; for one with errors, only if the user insists. */
  public static void ifSound(Source source, String verb, Runnable goOn) {
    if (!source.hasErrors()) {
      goOn.run();
      return;
    }
    List<Row> errors = errorsOf(source);
    new Report(
            verb,
            false,
            "The system has "
                + Words.count(errors.size(), "error")
                + ", so it may page the wrong people. Nothing has been written.")
        .table(List.of("Place", "Error"), errors)
        .button(
            verb + " Anyway",
            () -> {
              requireUnchanged(source);
              goOn.run();
            })
        .open();
  }

  /** A report stays open while the text is edited, and must not act on what is gone. */
  public static void requireUnchanged(Source source) {
    CurrentSystem now = CurrentSystem.get();
    if (!now.isFresh()
        || now.source().filter(other -> Analyser.isSameText(source, other)).isEmpty()) {
      throw new Refusal(
          "nothing was written, because the text has changed; give the command again");
    }
  }

  /** Says where a file went, and offers to open it. */
  public static Report written(String title, Path place) {
    return new Report(title, true, "Wrote " + place + ".").opening("&Open", place);
  }

  public Report table(List<String> tableHeadings, List<Row> tableRows) {
    headings = tableHeadings;
    rows = tableRows;
    return this;
  }

  /** A button that closes the report, and then acts. */
  public Report button(String label, Runnable action) {
    buttons.put(label, action);
    return this;
  }

  /** A button that hands a file or folder to the desktop. */
  public Report opening(String label, Path place) {
    return button(
        label,
        () -> {
          if (!Program.launch(place.toString())) {
            throw new Refusal("this computer has no program that opens " + place);
          }
        });
  }

  public void open() {
    new Window().open();
  }

  @NonNullByDefault({})
  private final class Window extends MessageDialog {
    Window() {
      super(
          Workbench.window().getShell(),
          Report.this.title,
          null,
          headline.replace("&", "&&"),
          icon,
          Report.this.buttons.size(),
          Stream.concat(Report.this.buttons.keySet().stream(), Stream.of("Close"))
              .toArray(String[]::new));
      setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS | SWT.RESIZE);
      setBlockOnOpen(false);
    }

    @Override
    protected Control createCustomArea(Composite parent) {
      if (rows.isEmpty()) {
        return null;
      }
      var table = new RowTable(parent);
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(
              convertWidthInCharsToPixels(100),
              convertHeightInCharsToPixels(Math.min(16, 3 + rows.size() * 3 / 2)))
          .applyTo(table.control());
      table.show(headings, rows);
      return table.control();
    }

    @Override
    protected boolean customShouldTakeFocus() {
      return false;
    }

    @Override
    protected void buttonPressed(int index) {
      close();
      Report.this.buttons.values().stream().skip(index).findFirst().ifPresent(Tasks::refusing);
    }
  }
}

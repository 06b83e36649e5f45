package org.tonebench.ui.views.host;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.WorkbenchWording;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;

/**
 * What a command found or wrote. It stays open beside the editor, and a click on a row selects the
 * text.
 */
public final class CommandReport {
  private final String title;
  private final int icon;
  private final String headline;
  private List<String> headings = List.of();
  private List<TableRow> rows = List.of();
  private final Map<String, Runnable> buttons = new LinkedHashMap<>();

  public CommandReport(String title, boolean good, String headline) {
    this.title = title;
    this.headline = WorkbenchWording.of(headline);
    icon = good ? MessageDialog.INFORMATION : MessageDialog.WARNING;
  }

  /** Lists a system's errors. */
  public static List<TableRow> errorsOf(ParsedSystem parsed) {
    return parsed.diagnostics().stream()
        .filter(TextDiagnostic::isError)
        .map(
            error ->
                TableRow.of(
                        Path.of(error.file()).getFileName() + ":" + error.line(), error.message())
                    .onClick(
                        () ->
                            CurrentSystem.get()
                                .select(Path.of(error.file()), error.offset(), error.length())))
        .toList();
  }

  /** Goes on at once if the system has no errors, and otherwise only if the user confirms. */
  public static void confirmIfErrors(ParsedSystem parsed, String verb, Runnable goOn) {
    if (!parsed.hasErrors()) {
      goOn.run();
      return;
    }
    List<TableRow> errors = errorsOf(parsed);
    new CommandReport(
            verb,
            false,
            "The system has "
                + EnglishText.count(errors.size(), "error")
                + ", so it may page the wrong people. Nothing has been written.")
        .table(List.of("Place", "Error"), errors)
        .button(
            verb + " Anyway",
            () -> {
              requireUnchanged(parsed);
              goOn.run();
            })
        .open();
  }

  /** Refuses if the text has changed, since a report stays open while the user edits. */
  public static void requireUnchanged(ParsedSystem parsed) {
    CurrentSystem now = CurrentSystem.get();
    if (!now.isFresh()
        || now.parsed().filter(other -> TextAnalyser.isSameText(parsed, other)).isEmpty()) {
      throw new Refusal(
          "nothing was written, because the text has changed; give the command again");
    }
  }

  /** Says where a file went, and offers to open it. */
  public static CommandReport written(String title, Path place) {
    return new CommandReport(title, true, "Wrote " + place + ".").opening("&Open", place);
  }

  public CommandReport table(List<String> tableHeadings, List<TableRow> tableRows) {
    headings = tableHeadings;
    rows = tableRows;
    return this;
  }

  /** A button that closes the report, and then acts. */
  public CommandReport button(String label, Runnable action) {
    buttons.put(label, action);
    return this;
  }

  /** A button that hands a file or folder to the desktop. */
  public CommandReport opening(String label, Path place) {
    return button(
        label,
        () -> {
          if (!Program.launch(place.toString())) {
            throw new Refusal("this computer has no program that opens " + place);
          }
        });
  }

  public void open() {
    new ReportDialog().open();
  }

  @NonNullByDefault({})
  private final class ReportDialog extends MessageDialog {
    ReportDialog() {
      super(
          WorkbenchCommands.window().getShell(),
          CommandReport.this.title,
          null,
          headline.replace("&", "&&"),
          icon,
          CommandReport.this.buttons.size(),
          Stream.concat(CommandReport.this.buttons.keySet().stream(), Stream.of("Close"))
              .toArray(String[]::new));
      setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS | SWT.RESIZE);
      setBlockOnOpen(false);
    }

    @Override
    protected Control createCustomArea(Composite parent) {
      if (rows.isEmpty()) {
        return null;
      }
      int lines =
          rows.stream().mapToInt(row -> 1 + String.join("", row.cells()).length() / 80).sum();
      var table = new RowTable(parent).wrapping();
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(
              convertWidthInCharsToPixels(100),
              convertHeightInCharsToPixels(Math.min(18, 3 + lines * 3 / 2)))
          .applyTo(table.control());
      table.show(headings, rows);
      return table.control();
    }

    /** The desktop's own icon for information may be a grey light bulb. */
    @Override
    public Image getImage() {
      return icon == INFORMATION
          ? JFaceResources.getResources()
              .create(
                  ResourceLocator.imageDescriptorFromBundle(CommandReport.class, "icons/passed.svg")
                      .orElseThrow())
          : super.getImage();
    }

    @Override
    protected boolean customShouldTakeFocus() {
      return false;
    }

    @Override
    protected void buttonPressed(int index) {
      close();
      CommandReport.this.buttons.values().stream()
          .skip(index)
          .findFirst()
          .ifPresent(CommandJobs::refusing);
    }
  }
}

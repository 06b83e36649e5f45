package org.tonebench.ui.views.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.registry.FileExchange;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;

/** Writes the system as a list or as another tool's file, and says first what that leaves out. */
public final class ExportHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        parsed -> FormWizard.open("Export", "", form -> new ExportFields(form, parsed)));
  }

  private static final class ExportFields implements FormWizard.FormContent {
    private static final List<String> HEADINGS = List.of("Notes");

    private final WizardForm form;
    private final ParsedSystem parsed;
    private final Combo kind;
    private final Text to;
    private final RowTable notes;
    private FileContent content = FileContent.of("");

    ExportFields(WizardForm form, ParsedSystem parsed) {
      this.form = form;
      this.parsed = parsed;
      kind =
          form.list(
              "&Kind",
              FileExchange.exporters().stream()
                  .map(FileExporter::kind)
                  .map(FileKind::title)
                  .toList());
      to =
          form.file(
              "Save &as",
              FileDialogs.here().resolve(name()),
              () ->
                  FileDialogs.toSave(
                      "Export",
                      name(),
                      FileDialogs.FileFilter.of(
                          exporter().kind().title(), exporter().extension())));
      kind.addListener(
          SWT.Selection,
          event ->
              to.setText(to.getText().replaceFirst("(\\.\\w+)?$", "." + exporter().extension())));
      notes = form.table().wrapping();
      form.preview(this::writing, this::show, () -> notes.show(HEADINGS, List.of()));
    }

    private FileExporter exporter() {
      return FileExchange.exporters().get(Math.max(0, kind.getSelectionIndex()));
    }

    private String name() {
      return FileDialogs.stem() + "." + exporter().extension();
    }

    private Supplier<ExportedFile> writing() {
      FileExporter exporter = exporter();
      return () -> FileExchange.write(exporter, parsed);
    }

    private String show(ExportedFile exported) {
      content = exported.content();
      notes.show(
          HEADINGS, exported.notes().stream().map(note -> TableRow.of(note.text())).toList());
      return exported.notes().isEmpty()
          ? "Writes the text as it stands in the editor."
          : "The file will not hold all of the system: see the notes.";
    }

    @Override
    public boolean finish() {
      Path file = WizardForm.pathIn(to);
      OverwriteGuard.refuse(file, TextAnalyser.filesOf(parsed));
      if (Files.exists(file)
          && !MessageDialog.openQuestion(
              to.getShell(), "Replace the File", file + " exists already. Replace it?")) {
        return false;
      }
      form.write(file, content);
      to.getDisplay().asyncExec(() -> CommandReport.written("Exported", file).open());
      return true;
    }
  }
}

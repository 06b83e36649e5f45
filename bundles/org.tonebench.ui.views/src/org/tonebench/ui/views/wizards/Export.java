package org.tonebench.ui.views.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.Exchange;
import org.tonebench.exchange.Exported;
import org.tonebench.exchange.Exporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.io.Overwriting;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.Report;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.RowTable;
import org.tonebench.ui.views.parts.SystemCommand;

/** Writes the system as a list or as another tool's file, and says first what that leaves out. */
public final class Export extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(source -> FormWizard.open("Export", "", form -> new Fields(form, source)));
  }

  private static final class Fields implements FormWizard.Content {
    private static final List<String> HEADINGS = List.of("Notes");

    private final Form form;
    private final Source source;
    private final Combo kind;
    private final Text to;
    private final RowTable notes;
    private Content content = Content.of("");

    Fields(Form form, Source source) {
      this.form = form;
      this.source = source;
      kind =
          form.list(
              "&Kind",
              Exchange.exporters().stream().map(Exporter::kind).map(FileKind::title).toList());
      to =
          form.file(
              "Save &as",
              Paths.here().resolve(name()),
              () ->
                  Paths.toSave(
                      "Export",
                      name(),
                      Paths.Kind.of(exporter().kind().title(), exporter().extension())));
      kind.addListener(
          SWT.Selection,
          event ->
              to.setText(to.getText().replaceFirst("(\\.\\w+)?$", "." + exporter().extension())));
      notes = form.table();
      form.preview(this::writing, this::show, () -> notes.show(HEADINGS, List.of()));
    }

    private Exporter exporter() {
      return Exchange.exporters().get(Math.max(0, kind.getSelectionIndex()));
    }

    private String name() {
      return Paths.stem() + "." + exporter().extension();
    }

    private Supplier<Exported> writing() {
      Exporter exporter = exporter();
      return () -> Exchange.write(exporter, source);
    }

    private String show(Exported exported) {
      content = exported.content();
      notes.show(HEADINGS, exported.notes().stream().map(note -> Row.of(note.text())).toList());
      return exported.notes().isEmpty()
          ? "Writes the text as it stands in the editor."
          : "The file will not hold all of the system: see the notes.";
    }

    @Override
    public boolean finish() {
      Path file = Form.pathIn(to);
      Overwriting.refuse(file, Analyser.filesOf(source));
      if (Files.exists(file)
          && !MessageDialog.openQuestion(
              to.getShell(), "Replace the File", file + " exists already. Replace it?")) {
        return false;
      }
      form.write(file, content);
      to.getDisplay().asyncExec(() -> Report.written("Exported", file).open());
      return true;
    }
  }
}

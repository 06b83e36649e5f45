package org.tonebench.ui.views.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.registry.FileExchange;
import org.tonebench.exchange.registry.ListPreview;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;

/** Turns a list, a recording or an encoder's settings into a new system, with a preview. */
public final class ImportHandler extends SystemCommand {
  private static final int LINES_PREVIEWED = 2000;

  @Override
  protected void run(Request request) {
    request
        .path(ImportHandler::ask)
        .ifPresent(file -> FormWizard.open("Import", "", form -> new ImportFields(form, file)));
  }

  private static Optional<Path> ask() {
    return FileDialogs.toOpen(
        "Import a List, a Recording or an Encoder's Settings", FileDialogs.FileFilter.ANY);
  }

  private static final class ImportFields implements FormWizard.FormContent {
    private final WizardForm form;
    private final Text from;
    private final Combo kind;
    private final ColumnChooser columns;
    private final Combo encoder;
    private final Text values;
    private final Text to;
    private final RowTable preview;
    private final LatestOnlyWorker lister;
    private String text = "";

    /** The file and the kind whose tables the chooser shows. */
    private List<Object> source = List.of();

    ImportFields(WizardForm form, Path file) {
      this.form = form;
      from = form.file("F&ile", file, ImportHandler::ask);
      kind =
          form.list(
              "&Read as",
              Stream.concat(
                      Stream.of("What its content shows"),
                      FileExchange.importers().stream()
                          .map(FileImporter::kind)
                          .map(FileKind::title))
                  .toList());
      values = form.text("&Defaults", "");
      values.setMessage("For rows that give none: plan=MotB, timing=NecA");
      encoder =
          form.list(
              "&Encoder",
              Stream.concat(
                      Stream.of("None"), MakeRegistry.encoders().stream().map(EncoderMake::title))
                  .toList());
      encoder.setToolTipText("Each channel gets one, which pages all who are on it");
      String name = FileDialogs.stem(file) + ".paging";
      to =
          form.file(
              "Save &as",
              FileDialogs.unused(file.resolveSibling(name)),
              () ->
                  FileDialogs.toSave(
                      "Save the Imported System", name, FileDialogs.FileFilter.SYSTEM));
      columns = form.columns();
      lister =
          new LatestOnlyWorker(
              "Reading the columns", form.control(), reason -> columns.show(List.of()));
      preview = form.table().wrapping();
      form.preview(this::reading, this::show, () -> preview.show(List.of("Preview"), List.of()));
    }

    private Supplier<ImportedSystem> reading() {
      Path file = WizardForm.pathIn(from);
      int chosen = kind.getSelectionIndex();
      Optional<String> as =
          chosen > 0
              ? Optional.of(FileExchange.importers().get(chosen - 1).kind().id())
              : Optional.empty();
      if (!source.equals(List.of(file, chosen))) {
        source = List.of(file, chosen);
        columns.show(List.of());
        lister.run(
            monitor ->
                ListPreview.of(
                    file, new ImportOptions(as, List.of(), List.of(), OptionalInt.empty())),
            columns::show);
      }
      Optional<String> make =
          Optional.of(encoder.getSelectionIndex())
              .filter(index -> index > 0)
              .map(index -> MakeRegistry.encoders().get(index - 1).make());
      var options =
          new ImportOptions(
              as, columns.options(), pairs(values), OptionalInt.empty(), Optional.empty(), make);
      return () -> FileExchange.read(file, options);
    }

    private String show(ImportedSystem imported) {
      text = imported.text();
      preview.show(
          List.of("Preview"),
          Stream.concat(
                  imported.notes().stream().map(ExchangeNote::text),
                  text.lines().limit(LINES_PREVIEWED))
              .map(TableRow::of)
              .toList());
      return UserNotices.sentence(
          imported.summary()
              + ", read as "
              + imported.kind()
              + (imported.notes().isEmpty()
                  ? ""
                  : ", with " + EnglishText.count(imported.notes().size(), "note") + " below"));
    }

    @Override
    public boolean finish() {
      Path file = WizardForm.newSystemIn(to);
      form.write(file, FileContent.of(text));
      CurrentSystem.get().open(file);
      return true;
    }

    /** A comma ends a pair only where another pair follows. */
    private static List<String> pairs(Text field) {
      return Stream.of(field.getText().split(",(?=[^,]*=)"))
          .map(String::strip)
          .filter(pair -> !pair.isEmpty())
          .toList();
    }
  }
}

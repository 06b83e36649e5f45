package org.tonebench.ui.views.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.tonebench.exchange.Exchange;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.Imported;
import org.tonebench.exchange.Importer;
import org.tonebench.exchange.Note;
import org.tonebench.model.text.Words;
import org.tonebench.signal.io.Content;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.Notices;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.RowTable;
import org.tonebench.ui.views.parts.SystemCommand;

/** Turns a list, a recording or an encoder's settings into a new system, with a preview. */
public final class Import extends SystemCommand {
  private static final int LINES_PREVIEWED = 2000;

  @Override
  protected void run(Request request) {
    request
        .path(Import::ask)
        .ifPresent(file -> FormWizard.open("Import", "", form -> new Fields(form, file)));
  }

  private static Optional<Path> ask() {
    return Paths.toOpen("Import a List, a Recording or an Encoder's Settings", Paths.Kind.ANY);
  }

  private static final class Fields implements FormWizard.Content {
    private final Form form;
    private final Text from;
    private final Combo kind;
    private final Text columns;
    private final Text values;
    private final Text to;
    private final RowTable preview;
    private String text = "";

    Fields(Form form, Path file) {
      this.form = form;
      from = form.file("F&ile", file, Import::ask);
      kind =
          form.list(
              "&Read as",
              Stream.concat(
                      Stream.of("What its content shows"),
                      Exchange.importers().stream().map(Importer::kind).map(FileKind::title))
                  .toList());
      columns = form.text("&Columns", "");
      columns.setMessage("Found by their headings; or name them: label=Who, capcode=C");
      values = form.text("&Defaults", "");
      values.setMessage("For rows that give none: plan=MotB, timing=NecA");
      String name = Paths.stem(file) + ".paging";
      to =
          form.file(
              "Save &as",
              Paths.unused(file.resolveSibling(name)),
              () -> Paths.toSave("Save the Imported System", name, Paths.Kind.SYSTEM));
      preview = form.table();
      form.preview(this::reading, this::show, () -> preview.show(List.of("Preview"), List.of()));
    }

    private Supplier<Imported> reading() {
      Path file = Form.pathIn(from);
      int chosen = kind.getSelectionIndex();
      var options =
          new ImportOptions(
              chosen > 0
                  ? Optional.of(Exchange.importers().get(chosen - 1).kind().id())
                  : Optional.empty(),
              pairs(columns),
              pairs(values),
              OptionalInt.empty());
      return () -> Exchange.read(file, options);
    }

    private String show(Imported imported) {
      text = imported.text();
      preview.show(
          List.of("Preview"),
          Stream.concat(
                  imported.notes().stream().map(Note::text), text.lines().limit(LINES_PREVIEWED))
              .map(Row::of)
              .toList());
      return Notices.sentence(
          imported.summary()
              + ", read as "
              + imported.kind()
              + (imported.notes().isEmpty()
                  ? ""
                  : ", with " + Words.count(imported.notes().size(), "note") + " below"));
    }

    @Override
    public boolean finish() {
      Path file = Form.newSystemIn(to);
      form.write(file, Content.of(text));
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

package org.tonebench.ui.views.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.TextFile;
import org.tonebench.dsl.ide.form.FormField;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.ValueField;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** A wizard's labelled fields, one under another, and a preview of their result. */
public final class WizardForm {
  private static final int FIELD_WIDTH = 320;

  private final Composite grid;
  private final WizardPage page;
  private final IRunnableContext progress;
  private final LatestOnlyWorker previewer;
  private Runnable changed = () -> {};

  WizardForm(Composite parent, WizardPage page, IRunnableContext progress) {
    this.page = page;
    this.progress = progress;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 8).spacing(10, 4).applyTo(grid);
    previewer = new LatestOnlyWorker("Previewing", grid, this::refuse);
  }

  Composite control() {
    return grid;
  }

  public Text text(String label, String value) {
    return field(
        label,
        () -> {
          var text = new Text(grid, SWT.BORDER);
          text.setText(value);
          text.addListener(SWT.FocusIn, event -> text.selectAll());
          return text;
        });
  }

  /** A file's name, with a button that asks the system's file dialog for it. */
  public Text file(String label, Path value, Supplier<Optional<Path>> question) {
    Text text = text(label, value.toString());
    ((GridData) text.getLayoutData()).horizontalSpan = 1;
    WidgetLayouts.button(
        grid,
        "Browse…",
        "Choose the file",
        () -> question.get().ifPresent(chosen -> text.setText(chosen.toString())));
    return text;
  }

  Combo list(String label, List<String> entries) {
    return combo(label, entries, SWT.READ_ONLY);
  }

  /** A list of suggestions, in which the user may also type. */
  Combo suggestions(String label, List<String> entries) {
    return combo(label, entries, SWT.DROP_DOWN);
  }

  Spinner count(String label, int value, int most) {
    return field(
        label,
        () -> {
          var count = new Spinner(grid, SWT.BORDER);
          count.setValues(value, 1, most, 0, 1, 10);
          return count;
        });
  }

  /** A field of the language, with its choices and its help. */
  Text value(FormField field, String value) {
    String help = UserNotices.wrapped(field.help()).replace("&", "&&");
    WidgetLayouts.label(grid, field.label()).setToolTipText(help);
    var input = new ValueField(grid, () -> field, () -> {});
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(input.control());
    Text text = input.text();
    text.setText(value);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.setMessage(field.takes());
    text.setToolTipText(help);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  /** Three lines of text across the whole form. */
  Label note() {
    var note = new Label(grid, SWT.WRAP);
    note.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(3, 1)
        .indent(0, 8)
        .hint(FIELD_WIDTH, 3 * WidgetLayouts.lineHeight(note))
        .applyTo(note);
    return note;
  }

  ColumnChooser columns() {
    return new ColumnChooser(grid, () -> changed.run());
  }

  /** A table across the whole form, which takes the room that is left. */
  RowTable table() {
    var table = new RowTable(grid);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(3, 1)
        .hint(620, 110)
        .applyTo(table.control());
    return table;
  }

  /**
   * Computes the preview off the UI thread, now and whenever a field changes. Finish waits for it.
   * {@code show} gives the message for the top of the page.
   */
  public <T> void preview(Supplier<Supplier<T>> work, Function<T, String> show, Runnable clear) {
    changed =
        () -> {
          page.setPageComplete(false);
          page.setMessage("Working…");
          clear.run();
          try {
            Supplier<T> ordered = work.get();
            previewer.run(
                monitor -> ordered.get(),
                result -> {
                  page.setErrorMessage(null);
                  page.setMessage(show.apply(result));
                  page.setPageComplete(true);
                });
          } catch (Refusal refusal) {
            previewer.cancel();
            refuse(refusal.reason());
          }
        };
    changed.run();
  }

  /** Writes a file with a progress bar and a button to cancel. */
  void write(Path file, FileContent content) {
    try {
      progress.run(true, true, monitor -> CommandJobs.write(Map.of(file, content), monitor));
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
    } catch (InterruptedException cancelled) {
      throw new OperationCanceledException();
    }
  }

  /** The file that a field names; a bare name lies beside the open system. */
  public static Path pathIn(Text field) {
    String name = field.getText().strip();
    if (name.isEmpty()) {
      throw new Refusal("give the file's name");
    }
    try {
      return FileDialogs.here().resolve(name);
    } catch (InvalidPathException e) {
      throw new Refusal(name + " cannot be a file's name", e);
    }
  }

  /** The same for a new system, which never replaces an existing file. */
  static Path newSystemIn(Text field) {
    Path named = pathIn(field);
    Path file = TextFile.isSystem(named) ? named : Path.of(named + ".paging");
    if (Files.exists(file)) {
      throw new Refusal(file + " exists already; choose another name");
    }
    return file;
  }

  private void refuse(String reason) {
    page.setErrorMessage(UserNotices.sentence(reason));
  }

  private Combo combo(String label, List<String> entries, int style) {
    return field(
        label,
        () -> {
          var combo = new Combo(grid, style);
          combo.setItems(entries.toArray(String[]::new));
          combo.select(0);
          return combo;
        });
  }

  private <T extends Control> T field(String label, Supplier<T> maker) {
    WidgetLayouts.label(grid, label);
    T field = maker.get();
    field.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(2, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(field);
    return field;
  }
}

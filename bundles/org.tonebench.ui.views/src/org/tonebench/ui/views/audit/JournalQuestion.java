package org.tonebench.ui.views.audit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Text;
import org.tonebench.audit.journal.JournalFiles;
import org.tonebench.base.text.EnglishText;
import org.tonebench.ui.views.audit.StationJournal.JournalChoice;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.wizards.FormWizard;
import org.tonebench.ui.views.wizards.WizardForm;

/** Asks for a station's journal, and for when the recording began. */
final class JournalQuestion implements FormWizard.FormContent {
  private final Text folder;
  private final Text start;
  private final Consumer<Optional<JournalChoice>> answer;

  private JournalQuestion(
      WizardForm form, Optional<JournalChoice> before, Consumer<Optional<JournalChoice>> answer) {
    this.answer = answer;
    folder =
        form.file(
            "&Folder",
            before.map(JournalChoice::place).orElse(Path.of("")),
            () -> FileDialogs.folder("The Station's Journal", FileDialogs.here()));
    start =
        form.text(
            "&Recording began",
            before.flatMap(JournalChoice::start).map(String::valueOf).orElse(""));
    start.setMessage("optional, as in 2026-03-01 14:30");
    form.preview(
        () -> {
          Optional<JournalChoice> chosen = chosen();
          return () -> describe(chosen);
        },
        text -> text,
        () -> {});
  }

  /** An empty answer takes the journal away. */
  static void ask(Optional<JournalChoice> before, Consumer<Optional<JournalChoice>> answer) {
    FormWizard.open("Journal", "", form -> new JournalQuestion(form, before, answer));
  }

  @Override
  public boolean finish() {
    answer.accept(chosen());
    return true;
  }

  private Optional<JournalChoice> chosen() {
    return folder.getText().isBlank()
        ? Optional.empty()
        : Optional.of(
            new JournalChoice(
                WizardForm.pathIn(folder),
                Optional.of(start.getText())
                    .filter(text -> !text.isBlank())
                    .map(JournalFiles::time)));
  }

  private static String describe(Optional<JournalChoice> chosen) {
    return chosen
        .map(
            journal ->
                "The journal has "
                    + EnglishText.count(
                        JournalFiles.read(journal.place()).requests().size(), "request")
                    + ". Each that was sent must be in the recording.")
        .orElse("Choose the folder of the station's journal. With none, no journal is checked.");
  }
}

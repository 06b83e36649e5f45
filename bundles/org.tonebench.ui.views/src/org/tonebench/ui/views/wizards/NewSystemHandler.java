package org.tonebench.ui.views.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.SystemCommand;

/** The wizard that starts a system from an encoder, a plan and a number of pagers. */
public final class NewSystemHandler extends SystemCommand {
  private static final int MOST_PAGERS = 1000;

  // The entries of the list "Start from".
  private static final int WITH_PAGERS = 0;
  private static final int WITH_ENCODER = 1;
  private static final int EMPTY = 2;

  @Override
  protected void run(Request request) {
    FormWizard.open(
        "New System",
        "System > Add, the Directory and Properties take it on from there.",
        NewSystemHandler::fields);
  }

  private static FormWizard.FormContent fields(WizardForm form) {
    List<CodePlan> plans = ToneCharts.builtIn().plans();
    Combo start =
        form.list(
            "&Start from",
            List.of(
                "Pagers on safe codes, and an encoder",
                "A console or another encoder, with no pagers",
                "An empty system"));
    Text title = form.text("&Title", "My Paging System");
    Text carrier = form.text("&Channel frequency", "154.430 MHz");
    Combo encoder =
        form.list("&Encoder", MakeRegistry.encoders().stream().map(EncoderMake::title).toList());
    Combo plan = form.list("Code &plan", plans.stream().map(CodePlan::getName).toList());
    Spinner pagers = form.count("&Number of pagers", 5, MOST_PAGERS);
    Text file =
        form.file(
            "Save &as",
            FileDialogs.unused(FileDialogs.here().resolve("system.paging")),
            () ->
                FileDialogs.toSave(
                    "Save the New System", "system.paging", FileDialogs.FileFilter.SYSTEM));

    start.addListener(
        SWT.Selection,
        event -> {
          int from = start.getSelectionIndex();
          Stream.of(plan, pagers).forEach(field -> field.setEnabled(from == WITH_PAGERS));
          Stream.of(carrier, encoder).forEach(field -> field.setEnabled(from != EMPTY));
          if (from == WITH_ENCODER) {
            encoder.select(
                MakeRegistry.encoders().stream()
                    .map(EncoderMake::make)
                    .toList()
                    .indexOf(MakeRegistry.genericEncoderNames().get(0)));
          }
        });
    return () -> {
      if (start.getSelectionIndex() == EMPTY) {
        Path empty = WizardForm.newSystemIn(file);
        form.write(
            empty, FileContent.of("system " + SourceSyntax.quoted(title.getText().strip()) + "\n"));
        CurrentSystem.get().open(empty);
        return true;
      }
      var answers =
          new NewSystemAnswers(
              title.getText().strip(),
              frequency(carrier.getText()),
              MakeRegistry.encoders().get(encoder.getSelectionIndex()),
              plans.get(plan.getSelectionIndex()),
              pagers.isEnabled() ? pagers.getSelection() : 0,
              WizardForm.newSystemIn(file));
      form.write(answers.file(), out -> FileContent.of(answers.text()).writeTo(out));
      CurrentSystem.get().open(answers.file());
      return true;
    };
  }

  /** Megahertz, where no unit is given. */
  private static Frequency frequency(String typed) {
    String text = typed.strip().replace(',', '.');
    if (!text.matches("(?i)\\d+(\\.\\d+)?\\s*([km]?hz)?")) {
      throw new Refusal("give the channel's frequency, such as 154.430 MHz");
    }
    return Frequency.valueOf(text.matches(".*\\d") ? text + " MHz" : text);
  }
}

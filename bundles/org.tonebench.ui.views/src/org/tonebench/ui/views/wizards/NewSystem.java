package org.tonebench.ui.views.wizards;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.tonebench.devices.Devices;
import org.tonebench.devices.EncoderDevice;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.chart.Charts;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.Content;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.SystemCommand;

/** The wizard that starts a system from an encoder, a plan and a number of pagers. */
public final class NewSystem extends SystemCommand {
  private static final int MOST_PAGERS = 1000;

  @Override
  protected void run(Request request) {
    FormWizard.open(
        "New System",
        "Each pager gets a safe code, and the encoder is set to reach them all.",
        NewSystem::fields);
  }

  private static FormWizard.Content fields(Form form) {
    List<CodePlan> plans = Charts.builtIn().plans();
    Text title = form.text("&Title", "My Paging System");
    Text carrier = form.text("&Channel frequency", "154.430 MHz");
    Combo encoder =
        form.list("&Encoder", Devices.encoders().stream().map(EncoderDevice::title).toList());
    Combo plan = form.list("Code &plan", plans.stream().map(CodePlan::getName).toList());
    Spinner pagers = form.count("&Number of pagers", 5, MOST_PAGERS);
    Text file =
        form.file(
            "Save &as",
            Paths.unused(Paths.here().resolve("system.paging")),
            () -> Paths.toSave("Save the New System", "system.paging", Paths.Kind.SYSTEM));

    return () -> {
      var blueprint =
          new Blueprint(
              title.getText().strip(),
              frequency(carrier.getText()),
              Devices.encoders().get(encoder.getSelectionIndex()),
              plans.get(plan.getSelectionIndex()),
              pagers.getSelection(),
              Form.newSystemIn(file));
      form.write(blueprint.file(), out -> Content.of(blueprint.text()).writeTo(out));
      CurrentSystem.get().open(blueprint.file());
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

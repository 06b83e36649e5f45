package org.tonebench.ui.views.wizards;

import java.util.function.Function;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.base.Refusal;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.WorkbenchCommands;

/** A wizard of one {@link WizardForm}. A refusal is shown at the top, and keeps the wizard open. */
public final class FormWizard extends Wizard {
  private FormContent content = () -> false;

  /** The fields of a form, and what Finish does with them. */
  @FunctionalInterface
  public interface FormContent {
    /** False to stay open; throws a {@code Refusal} to say why. */
    boolean finish();
  }

  private FormWizard() {}

  public static void open(
      String title, String description, Function<WizardForm, FormContent> fields) {
    var wizard = new FormWizard();
    wizard.setWindowTitle(title);
    wizard.setNeedsProgressMonitor(true);
    wizard.addPage(
        new WizardPage(title, title, null) {
          @Override
          @NonNullByDefault({})
          public void createControl(Composite parent) {
            setDescription(description);
            var form = new WizardForm(parent, this, getContainer());
            wizard.content = fields.apply(form);
            setControl(form.control());
          }
        });
    var dialog = new WizardDialog(WorkbenchCommands.window().getShell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.setMinimumPageSize(0, 0);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    try {
      return content.finish();
    } catch (Refusal refusal) {
      ((WizardPage) getStartingPage()).setErrorMessage(UserNotices.sentence(refusal.reason()));
      return false;
    } catch (OperationCanceledException cancelled) {
      return false;
    }
  }
}

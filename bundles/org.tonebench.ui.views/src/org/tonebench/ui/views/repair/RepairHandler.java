package org.tonebench.ui.views.repair;

import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.base.Refusal;
import org.tonebench.ui.views.host.SystemCommand;

/** Opens the Repair dialog on the text as it stands. */
public final class RepairHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        parsed -> {
          if (!CodeAssignment.isWhole(parsed.resolved())) {
            throw new Refusal(CodeAssignment.NOT_WHOLE);
          }
          new RepairDialog(parsed).open();
        });
  }
}

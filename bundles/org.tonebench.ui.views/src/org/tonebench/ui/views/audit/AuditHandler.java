package org.tonebench.ui.views.audit;

import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.simulator.OpenRecordingHandler;

/** Audits a recording against the open system. With none open, the recording is only decoded. */
public final class AuditHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request
        .path(() -> OpenRecordingHandler.ask("Check a Recording"))
        .ifPresent(
            file -> {
              if (CurrentSystem.get().asItStands().isEmpty()) {
                OpenRecordingHandler.decode(file);
              } else {
                WorkbenchCommands.show("audit", AuditView.class).audit(file);
              }
            });
  }
}

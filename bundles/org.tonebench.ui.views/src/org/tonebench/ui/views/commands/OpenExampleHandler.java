package org.tonebench.ui.views.commands;

import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.SystemCommand;

/** Opens a copy of an example. */
public final class OpenExampleHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    CurrentSystem.get()
        .open(BundledExamples.copyOf(request.parameter("example").orElse(BundledExamples.FIRST)));
  }
}

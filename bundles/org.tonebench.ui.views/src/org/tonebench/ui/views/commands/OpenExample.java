package org.tonebench.ui.views.commands;

import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.SystemCommand;

/** Opens a copy of an example. */
public final class OpenExample extends SystemCommand {
  @Override
  protected void run(Request request) {
    CurrentSystem.get().open(Examples.copyOf(request.parameter("example").orElse(Examples.FIRST)));
  }
}

package org.tonebench.ui.views.simulator;

import org.eclipse.ui.PartInitException;
import org.tonebench.ui.Notices;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.SystemCommand;
import org.tonebench.ui.views.parts.Tasks;
import org.tonebench.ui.views.parts.Workbench;

/** Decodes a recording, and shows it in the Simulator. */
public final class OpenRecording extends SystemCommand {
  @Override
  protected void run(Request request) {
    request
        .path(
            () ->
                Paths.toOpen(
                    "Open a Recording",
                    Paths.Kind.of("Audio", "wav", "flac", "mp3", "ogg", "opus")))
        .ifPresent(
            file ->
                Tasks.run(
                    "Decoding " + file.getFileName(),
                    monitor -> Capture.of(file, monitor),
                    OpenRecording::show));
  }

  private static void show(Capture recording) {
    try {
      ((SimulatorView) Workbench.window().getActivePage().showView(SimulatorView.ID))
          .show(recording);
    } catch (PartInitException e) {
      Notices.refuse("The Simulator cannot be opened: " + e.getMessage());
    }
  }
}

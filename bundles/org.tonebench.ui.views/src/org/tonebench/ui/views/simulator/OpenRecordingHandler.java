package org.tonebench.ui.views.simulator;

import java.util.Optional;
import org.eclipse.ui.PartInitException;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.host.WorkbenchCommands;

/** Decodes a recording, and shows it in the Simulator. */
public final class OpenRecordingHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    Optional<ParsedSystem> system = CurrentSystem.get().parsed();
    request
        .path(
            () ->
                FileDialogs.toOpen(
                    "Open a Recording",
                    FileDialogs.FileFilter.of("Audio", "wav", "flac", "mp3", "ogg", "opus")))
        .ifPresent(
            file ->
                CommandJobs.run(
                    "Decoding " + file.getFileName(),
                    monitor -> CapturedAudio.of(file, system.map(ParsedSystem::resolved), monitor),
                    OpenRecordingHandler::show));
  }

  private static void show(CapturedAudio recording) {
    try {
      ((SimulatorView) WorkbenchCommands.window().getActivePage().showView(SimulatorView.ID))
          .show(recording);
    } catch (PartInitException e) {
      UserNotices.refuse("The Simulator cannot be opened: " + e.getMessage());
    }
  }
}

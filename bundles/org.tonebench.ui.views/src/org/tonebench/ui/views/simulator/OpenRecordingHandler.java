package org.tonebench.ui.views.simulator;

import java.nio.file.Path;
import java.util.Optional;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.host.WorkbenchCommands;

/** Decodes a recording, and shows it in the Simulator. */
public final class OpenRecordingHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.path(() -> ask("Open a Recording")).ifPresent(OpenRecordingHandler::decode);
  }

  /** Asks the user for an audio file. */
  public static Optional<Path> ask(String title) {
    return FileDialogs.toOpen(
        title,
        FileDialogs.FileFilter.of(
            "Audio", "wav", "flac", "mp3", "ogg", "opus", "m4a", "aac", "mp4", "mov", "3gp"));
  }

  public static void decode(Path file) {
    Optional<ParsedSystem> system = CurrentSystem.get().parsed();
    CommandJobs.run(
        "Decoding " + file.getFileName(),
        monitor -> CapturedAudio.of(file, system.map(ParsedSystem::resolved), monitor),
        recording -> WorkbenchCommands.show("simulator", SimulatorView.class).show(recording));
  }
}

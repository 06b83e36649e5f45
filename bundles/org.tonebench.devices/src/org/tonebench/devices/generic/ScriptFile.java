package org.tonebench.devices.generic;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.OptionalInt;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.memory.program.ScriptLoader;
import org.tonebench.recording.RecordingFiles;

/** The keys of a script or of its recording, and the file that they came from. */
public record ScriptFile(List<KeyBurst> bursts, String file) {
  /** Where an encoder's files have both, the text counts: it is the one that people edit. */
  public static ScriptFile in(DeviceFiles files) {
    if (!files.files().containsKey(KeyScript.TEXT_FILE)
        && files.files().containsKey(KeyScript.AUDIO_FILE)) {
      String name = files.pathOf(KeyScript.AUDIO_FILE);
      var audio = new ByteArrayInputStream(files.bytes(KeyScript.AUDIO_FILE).orElseThrow());
      return new ScriptFile(
          KeyBurst.heard(RecordingFiles.open(audio, name, OptionalInt.empty()), name), name);
    }
    String name = files.pathOf(KeyScript.TEXT_FILE);
    return new ScriptFile(KeyBurst.linesOf(files.requiredText(KeyScript.TEXT_FILE), name), name);
  }

  MemoryImage load(MemoryMap map) {
    return ScriptLoader.read(map, bursts, file);
  }
}

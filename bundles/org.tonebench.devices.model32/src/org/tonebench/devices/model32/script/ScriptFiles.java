package org.tonebench.devices.model32.script;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.io.FileFaults;
import org.tonebench.base.io.TextFile;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.generic.ScriptFile;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.recording.RecordingFiles;

/** Finds the keys in a script, a recording of one, or an encoder's folder. */
public final class ScriptFiles {
  private ScriptFiles() {}

  /** Keys, and the file that they came from. */
  public record ScriptKeys(List<KeyBurst> bursts, String file) {
    /** A terminal from the factory, after these keys. */
    public TerminalMemory programmed() {
      return ScriptReader.program(bursts, file);
    }
  }

  public static ScriptKeys of(DeviceFiles files) {
    ScriptFile found = ScriptFile.in(files);
    return new ScriptKeys(found.bursts(), found.file());
  }

  /** A file of any name, or a folder. */
  public static ScriptKeys of(Path path) {
    if (Files.isDirectory(path)) {
      return of(DeviceFiles.in(path));
    }
    String name = path.toString();
    return new ScriptKeys(
        text(path)
            .map(text -> KeyBurst.linesOf(text, name))
            .orElseGet(() -> KeyBurst.heard(RecordingFiles.open(path), name)),
        name);
  }

  /** Empty where the file or folder is something else, such as a recording of pages. */
  public static Optional<ScriptKeys> ifScript(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of(path)
          .filter(
              folder ->
                  Stream.of(KeyScript.TEXT_FILE, KeyScript.AUDIO_FILE)
                      .anyMatch(name -> Files.exists(folder.resolve(name))))
          .map(ScriptFiles::of);
    }
    Optional<String> text = text(path);
    if (text.isPresent()) {
      return text.filter(any -> isNamedAsScript(path) || looksLikeScript(any)).map(any -> of(path));
    }
    return Optional.of(path)
        .filter(Files::isReadable)
        .filter(Files::isRegularFile)
        .filter(RecordingFiles::startsAsAudio)
        .map(ScriptFiles::of)
        .filter(
            keys ->
                keys.bursts().stream()
                    .map(KeyBurst::keys)
                    .collect(Collectors.joining())
                    .matches("#?(10)?[^*]{3}((10)?[^*]{3})?000[12]\\d\\d.*|#30[^*]{3}2\\d\\d.*"));
  }

  /**
   * Whether a text starts as a script does: with keys alone, a numbered command among the first.
   */
  private static boolean looksLikeScript(String text) {
    List<String> first =
        text.lines().map(KeyBurst::keysOf).filter(keys -> !keys.isEmpty()).limit(3).toList();
    return !first.isEmpty()
        && (first.get(0).matches("#[0-9A-D#]{2}[0-9A-D#*]*")
            || first.size() > 1
                && first.get(0).matches("[0-9A-D#]{3,6}")
                && first.stream()
                    .skip(1)
                    .anyMatch(keys -> keys.matches("[0-9A-D#]{3}[12]\\d\\d[0-9#]*"))
                && text.contains("000"));
  }

  private static boolean isNamedAsScript(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".dtmf");
  }

  /** Empty for a file that is not text, unless its name says that it should be. */
  private static Optional<String> text(Path file) {
    if (isNamedAsScript(file)) {
      return Optional.of(TextFile.read(file).text());
    }
    if (!Files.isReadable(file) || file.toFile().length() > TextFile.MAX_BYTES) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return TextFile.decodeIfText(in.readNBytes(TextFile.MAX_BYTES)).map(TextFile::text);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}

package org.tonebench.devices;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.memory.program.KeyScript;

/**
 * The least that an installer must do; all parts are empty where nothing changes.
 *
 * @param summary one line for each change
 * @param files under the names of {@link EncoderConfiguration#files}, with only what is to be
 *     flipped or keyed
 * @param script the call that makes the changes, for a make that is programmed by DTMF
 */
public record InstallerChanges(
    List<String> summary, Map<String, String> files, Optional<KeyScript> script) {
  public InstallerChanges(List<String> summary, Map<String, String> files) {
    this(summary, files, Optional.empty());
  }

  /** Changes that one programming call makes. */
  public static InstallerChanges keyed(List<String> summary, KeyScript script) {
    return new InstallerChanges(
        summary, Map.of(KeyScript.TEXT_FILE, script.text()), Optional.of(script));
  }

  /** For a unit that must be set up from the start. */
  public static InstallerChanges inFull(String reason, EncoderConfiguration wanted) {
    return new InstallerChanges(List.of(reason), wanted.files(), wanted.script());
  }
}

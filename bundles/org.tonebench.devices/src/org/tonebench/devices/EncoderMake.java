package org.tonebench.devices;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.Encoder;
import org.tonebench.signal.air.Transmission;

/** A make of encoder. */
public non-sealed interface EncoderMake extends DeviceMake {
  /** The settings that are written, with the rest derived. Faults become the setup's findings. */
  EncoderConfiguration setUp(Encoder encoder, PagingRequirements requirements);

  /**
   * Reads the files that {@link EncoderConfiguration#files} writes, after anyone has edited them.
   *
   * @throws Refusal naming the file, the line and the cause
   */
  EncoderConfiguration read(DeviceFiles files);

  /**
   * Reads one file of any name, or an encoder's folder.
   *
   * @return empty if it is not this make's
   * @throws Refusal if it is this make's, and faulty
   */
  Optional<EncoderConfiguration> readBack(Path path);

  /** The same, for a make whose files may not say which formats the unit has. */
  default Optional<EncoderConfiguration> readBack(Path path, List<String> formats) {
    return readBack(path);
  }

  /**
   * A unit that has been set up from these files, and knows nothing else.
   *
   * @throws Refusal naming the file, the line and the cause
   */
  EncoderEmulator emulator(DeviceFiles files);

  /** Runs the system's statements that only this make understands, such as scripted calls. */
  default List<ScenarioResult> trials(
      List<DeviceStatement> statements,
      DeviceFiles files,
      Function<Transmission, List<String>> whoAlerts) {
    return List.of();
  }

  /** Where its keys are the names of pagers, groups and stacks, the sign that joins them. */
  default Optional<String> nameJoiner() {
    return Optional.empty();
  }

  /** The names of the files that say how a unit was ordered, which nobody can read off the unit. */
  default Set<String> factoryFiles() {
    return Set.of();
  }

  /** The generated files that it is set up from, and that lie outside any encoder's own folder. */
  default Set<String> sharedFiles() {
    return Set.of();
  }

  /** Whether a file is surely this make's, although it could pass for a list of pagers. */
  default boolean claims(Path file) {
    return false;
  }
}

package org.tonebench.runtime.roster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.runtime.panel.StationProfile;

/** A system's Runtime encoders in stored form. Only the one that is asked for is unpacked. */
public final class StoredStations {
  /** Its path in an encoder.jar. The jar of a system with no Runtime encoder has no such file. */
  public static final String RESOURCE = "org/tonebench/runtime/roster/stations.bin";

  private final byte[] bytes;
  private final StoredRoster stored;
  private final Map<String, Integer> offsets;

  /**
   * From the bytes of {@link #RESOURCE}.
   *
   * @throws Refusal if they are damaged
   */
  public StoredStations(byte[] bytes) {
    this.bytes = bytes.clone();
    try {
      stored = new StoredRoster(bytes);
      offsets = stored.index();
    } catch (RuntimeException e) {
      throw StoredRoster.damaged(e);
    }
  }

  /** Those of the encoder.jar that this class was loaded from. */
  public static StoredStations load() {
    try (InputStream in = StoredStations.class.getResourceAsStream("/" + RESOURCE)) {
      return in == null ? of(List.of()) : new StoredStations(in.readAllBytes());
    } catch (IOException e) {
      throw StoredRoster.damaged(e);
    }
  }

  public static StoredStations of(List<StationProfile> profiles) {
    try {
      return new StoredStations(StoredRoster.store("", profiles));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content of {@link #RESOURCE}. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** In the order in which the system declares them. */
  public List<String> names() {
    return List.copyOf(offsets.keySet());
  }

  /** The classes that unpacking needs. */
  public List<String> typeNames() {
    return stored.typeNames();
  }

  /**
   * One encoder.
   *
   * @param name empty for the only one
   * @throws Refusal if there is no such encoder, or the name is empty and there are several
   */
  public StationProfile profile(String name) {
    List<String> names = names();
    if (names.isEmpty()) {
      throw new Refusal(
          "the system has no Runtime encoder; add 'encoder NAME Runtime { }' and generate again");
    }
    Integer offset = offsets.get(name.isEmpty() && names.size() == 1 ? names.get(0) : name);
    if (offset == null) {
      throw new Refusal(
          (name.isEmpty()
                  ? "say which Runtime encoder, with --encoder"
                  : "there is no Runtime encoder called " + name)
              + "; the jar has "
              + EnglishText.and(names));
    }
    return stored.value(offset, StationProfile.class);
  }
}

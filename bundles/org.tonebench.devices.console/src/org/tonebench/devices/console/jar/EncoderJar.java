package org.tonebench.devices.console.jar;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileFaults;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.roster.StoredStations;

/** The content of one encoder.jar. */
public final class EncoderJar {
  public static final String FILE = "encoder.jar";

  /** Far more than the largest system needs, so that a jar which lies cannot fill the memory. */
  private static final int MOST_BYTES = 256 << 20;

  private final String path;
  private final Map<String, byte[]> entries = new HashMap<>();

  private EncoderJar(String path, InputStream bytes) throws IOException {
    this.path = path;
    int room = MOST_BYTES;
    try (var zip = new ZipInputStream(bytes)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes(room + 1);
        room -= content.length;
        if (room < 0) {
          throw new Refusal(path + " unpacks to more than " + (MOST_BYTES >> 20) + " MB");
        }
        entries.put(entry.getName(), content);
      }
    }
  }

  public static EncoderJar in(DeviceFiles files) {
    String path = files.pathOf(FILE);
    byte[] bytes = files.bytes(FILE).orElseThrow(() -> new Refusal(path + " is missing"));
    try {
      return new EncoderJar(path, new ByteArrayInputStream(bytes));
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(path + " is damaged; generate it again", e);
    }
  }

  public static EncoderJar at(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new EncoderJar(file.toString(), in);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /**
   * One of its Runtime encoders.
   *
   * @param name empty for the only one
   * @throws Refusal if it has no such encoder, or is no encoder.jar of this release
   */
  public StationProfile profile(String name) {
    byte[] stored = entries.get(StoredStations.RESOURCE);
    if (stored == null) {
      throw new Refusal(path + " holds no Runtime encoder; generate it again");
    }
    try {
      return new StoredStations(stored).profile(name);
    } catch (Refusal refusal) {
      throw new Refusal(path + ": " + refusal.reason(), refusal);
    }
  }

  String path() {
    return path;
  }

  /** Loads the jar's own classes. It sees Java's classes too, and none of Tonebench's. */
  ClassLoader newClassLoader() {
    return new JarClassLoader(entries);
  }

  @NonNullByDefault({})
  private static final class JarClassLoader extends ClassLoader {
    private final Map<String, byte[]> entries;

    JarClassLoader(Map<String, byte[]> entries) {
      super(ClassLoader.getPlatformClassLoader());
      this.entries = entries;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = entries.get(name.replace('.', '/') + ".class");
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public InputStream getResourceAsStream(String name) {
      byte[] bytes = entries.get(name);
      return bytes == null ? null : new ByteArrayInputStream(bytes);
    }
  }
}

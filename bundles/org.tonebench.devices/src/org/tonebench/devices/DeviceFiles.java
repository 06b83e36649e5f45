package org.tonebench.devices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.FileFaults;
import org.tonebench.base.io.TextFile;

/**
 * One encoder's files, by name: generated, edited or read off a device.
 *
 * @param folder for messages
 * @param encoder whose they are, where the files serve several encoders; otherwise empty
 */
public record DeviceFiles(String folder, Map<String, FileContent> files, String encoder) {
  public DeviceFiles(String folder, Map<String, FileContent> files) {
    this(folder, files, "");
  }

  /** Those of these files that have some names, for one of the encoders that share them. */
  public DeviceFiles sharedBy(String name, Set<String> names) {
    Map<String, FileContent> some = new TreeMap<>(files);
    some.keySet().retainAll(names);
    return new DeviceFiles(folder, some, name);
  }

  public static DeviceFiles ofText(Map<String, String> texts) {
    Map<String, FileContent> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, FileContent.of(text)));
    return new DeviceFiles("", files);
  }

  /** The files in a folder; each is read when it is asked for. */
  public static DeviceFiles in(Path folder) {
    Map<String, FileContent> files = new TreeMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      paths
          .filter(Files::isRegularFile)
          .forEach(path -> files.put(path.getFileName().toString(), out -> Files.copy(path, out)));
    } catch (IOException e) {
      throw FileFaults.reading(folder, e);
    }
    return new DeviceFiles(folder.toString(), files);
  }

  /** A file's name with its folder, for messages. */
  public String pathOf(String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }

  public Optional<byte[]> bytes(String name) {
    return Optional.ofNullable(files.get(name)).map(FileContent::bytes);
  }

  public Optional<String> text(String name) {
    return bytes(name).map(bytes -> TextFile.decode(bytes, pathOf(name)).text());
  }

  public String requiredText(String name) {
    return text(name).orElseThrow(() -> new Refusal(pathOf(name) + " is missing"));
  }
}

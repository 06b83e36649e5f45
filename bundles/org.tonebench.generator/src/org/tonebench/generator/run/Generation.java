package org.tonebench.generator.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.io.WholeFiles;

/** The files that all generators make for one system; their bytes are made on demand. */
public final class Generation {
  private final Map<String, Content> files = new TreeMap<>();
  private final FolderNames folders;

  public Generation(Network network) {
    this(network, Paper.LETTER);
  }

  public Generation(Network network, Paper paper) {
    folders = new FolderNames(network);
    for (Generator generator : Generators.all()) {
      try {
        generator.generate(new NetworkDesign(network, paper), new Folder(""));
      } catch (IOException e) {
        throw new Refusal(generator.getClass().getSimpleName() + ": " + e.getMessage(), e);
      }
    }
  }

  /** By path below the output folder, with {@code /} between names. */
  public Map<String, Content> files() {
    return Collections.unmodifiableMap(files);
  }

  /** What the installer of one encoder is given. */
  public DeviceFiles filesOf(Unit unit) {
    String folder = folders.of(unit.name());
    Map<String, Content> own = new TreeMap<>();
    files.forEach(
        (path, content) -> {
          if (path.startsWith(folder + "/")) {
            own.put(path.substring(folder.length() + 1), content);
          }
        });
    return new DeviceFiles(folder, own);
  }

  /** Writes them all, or none. */
  public void writeTo(Path folder) {
    Map<Path, Content> placed = new LinkedHashMap<>();
    files.forEach((path, content) -> placed.put(folder.resolve(path), content));
    WholeFiles.write(placed);
  }

  private final class Folder implements Output {
    private final String prefix;

    Folder(String prefix) {
      this.prefix = prefix;
    }

    @Override
    public void file(String name, Body body) {
      if (name.matches("\\.*|.*[/\\\\:\\p{Cc}].*")) {
        throw new Refusal(
            "a generator asked for the file name "
                + Syntax.quoted(name)
                + ", which is not a plain name");
      }
      if (files.putIfAbsent(prefix + name, body::writeTo) != null) {
        throw new Refusal("two generators would both write " + prefix + name);
      }
    }

    @Override
    public Output folder(String encoder) {
      return new Folder(folders.of(encoder) + "/");
    }
  }
}

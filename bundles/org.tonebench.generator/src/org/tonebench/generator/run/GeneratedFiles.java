package org.tonebench.generator.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.generator.PaperSize;
import org.tonebench.model.text.SourceSyntax;

/** The files that all generators make for one system; their bytes are made on demand. */
public final class GeneratedFiles {
  private final NavigableMap<String, FileContent> files = new TreeMap<>();
  private final FolderNames folders;

  public GeneratedFiles(ResolvedSystem resolved) {
    this(resolved, PaperSize.LETTER);
  }

  public GeneratedFiles(ResolvedSystem resolved, PaperSize paper) {
    this(resolved, paper, ProgressListener.NONE);
  }

  /** The same, with a listener for the progress within each long file as it is made. */
  public GeneratedFiles(ResolvedSystem resolved, PaperSize paper, ProgressListener progress) {
    this(new FolderNames(resolved));
    runGenerators(
        (generator, output) ->
            generator.generate(new SystemDesign(resolved, paper, progress), output));
  }

  /** No files yet. */
  GeneratedFiles(FolderNames folders) {
    this.folders = folders;
  }

  /** What each generator is asked to do. */
  @FunctionalInterface
  interface GeneratorTask {
    void run(Generator generator, Output output) throws IOException;
  }

  Output output() {
    return new OutputFolder("");
  }

  void runGenerators(GeneratorTask task) {
    for (Generator generator : GeneratorRegistry.all()) {
      try {
        task.run(generator, output());
      } catch (IOException e) {
        throw new Refusal(generator.getClass().getSimpleName() + ": " + e.getMessage(), e);
      }
    }
  }

  /** By path below the output folder, with {@code /} between names. */
  public Map<String, FileContent> files() {
    return Collections.unmodifiableMap(files);
  }

  /** What the installer of one encoder is given. */
  public DeviceFiles filesOf(ConfiguredEncoder configured) {
    Set<String> shared = configured.configuration().device().sharedFiles();
    if (!shared.isEmpty()) {
      return new DeviceFiles("", files).sharedBy(configured.name(), shared);
    }
    String folder = folders.of(configured.name());
    Map<String, FileContent> own = new TreeMap<>();
    String prefix = folder + "/";
    files
        .subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach((path, content) -> own.put(path.substring(prefix.length()), content));
    return new DeviceFiles(folder, own);
  }

  /** Writes them all, or none. */
  public void writeTo(Path folder) {
    writeTo(folder, path -> {});
  }

  /** The same, with a word as each file is begun. */
  public void writeTo(Path folder, Consumer<String> begun) {
    Map<Path, FileContent> placed = new LinkedHashMap<>();
    files.forEach(
        (path, content) ->
            placed.put(
                folder.resolve(path),
                out -> {
                  begun.accept(path);
                  content.writeTo(out);
                }));
    WholeFiles.write(placed);
  }

  private final class OutputFolder implements Output {
    private final String prefix;

    OutputFolder(String prefix) {
      this.prefix = prefix;
    }

    @Override
    public void file(String name, Body body) {
      if (name.matches("\\.*|.*[/\\\\:\\p{Cc}].*")) {
        throw new Refusal(
            "a generator asked for the file name "
                + SourceSyntax.quoted(name)
                + ", which is not a plain name");
      }
      if (files.putIfAbsent(prefix + name, body::writeTo) != null) {
        throw new Refusal("two generators would both write " + prefix + name);
      }
    }

    @Override
    public Output folder(String encoder) {
      return new OutputFolder(folders.of(encoder) + "/");
    }
  }
}

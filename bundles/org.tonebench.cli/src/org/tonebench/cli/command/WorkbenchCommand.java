package org.tonebench.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.TextFile;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.dsl.ide.live.NearbyFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench workbench}. */
@Command(
    name = "workbench",
    description = "Open the workbench: the editor, its views and the simulator.",
    footer = {"  tonebench workbench", "  tonebench workbench examples/county.paging"})
public final class WorkbenchCommand extends BaseCommand {
  @Parameters(
      paramLabel = "PATH",
      description =
          "Files to open, or a folder of them. With none: those of last time, or the welcome page.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description =
          "Where the layout and the log are kept (default: .tonebench/workspace in your home"
              + " folder).")
  private Path workspace = HomeFolder.get().resolve(".tonebench").resolve("workspace");

  @Override
  public boolean waits() {
    return true;
  }

  @Override
  public int run(CommandStreams terminal) {
    List<Path> files = paths.stream().flatMap(path -> filesAt(path).stream()).toList();
    int exit = new WorkbenchProcess(workspace.toAbsolutePath().normalize()).run(files);
    print(terminal, () -> JsonValues.object("workspace", workspace.toString()), () -> {});
    return exit;
  }

  /** Only a few files of a folder are opened; the Problems view covers the rest. */
  private static List<Path> filesAt(Path path) {
    if (!Files.isDirectory(path)) {
      TextFile.read(path);
      return List.of(path);
    }
    List<Path> found = NearbyFiles.under(path, 1);
    if (found.isEmpty()) {
      throw new Refusal(path + " holds no .paging file");
    }
    return found.subList(0, Math.min(found.size(), 8));
  }
}

package org.tonebench.ui.views.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.tonebench.ui.CurrentSystem;

/** Asks the user for files and folders, starting beside the system that is open. */
public final class FileDialogs {
  private FileDialogs() {}

  /** A kind of file, by its title and its extensions. */
  public record FileFilter(String title, List<String> extensions) {
    public static final FileFilter SYSTEM = of("Paging systems", "paging");
    public static final FileFilter ANY = of("All files");

    public static FileFilter of(String title, String... extensions) {
      return new FileFilter(title, List.of(extensions));
    }

    private String pattern() {
      return extensions.isEmpty()
          ? "*"
          : extensions.stream()
              .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
              .collect(Collectors.joining(";"));
    }
  }

  public static Optional<Path> toOpen(String title, FileFilter kind) {
    return Optional.ofNullable(
            dialog(title, SWT.OPEN, Stream.of(kind, FileFilter.ANY).distinct().toList()).open())
        .map(Path::of);
  }

  /** The dialog asks before it lets a file be replaced. */
  public static Optional<Path> toSave(String title, String name, FileFilter kind) {
    FileDialog dialog = dialog(title, SWT.SAVE, List.of(kind, FileFilter.ANY));
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static Optional<Path> folder(String title, Path start) {
    var dialog =
        new DirectoryDialog(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell());
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /**
   * The open system's folder; the user's home folder for an example, whose copy lies in the
   * workspace.
   */
  public static Path here() {
    return CurrentSystem.get()
        .parsed()
        .map(parsed -> parsed.path().toAbsolutePath().getParent())
        .filter(folder -> !folder.startsWith(Platform.getLocation().toPath()))
        .orElseGet(FileDialogs::home);
  }

  public static Path home() {
    return Path.of(System.getProperty("user.home"));
  }

  /** This file, or else the first that is free of those with a number added to its name. */
  public static Path unused(Path file) {
    return numbered(file).filter(name -> !Files.exists(name)).findFirst().orElseThrow();
  }

  /** {@code a.paging}, {@code a-2.paging}, and so on without end. */
  public static Stream<Path> numbered(Path file) {
    String extension = String.valueOf(file.getFileName()).substring(stem(file).length());
    return Stream.iterate(1, number -> number + 1)
        .map(
            number ->
                number == 1 ? file : file.resolveSibling(stem(file) + "-" + number + extension));
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The open system's name, for files that are made from it. */
  public static String stem() {
    return CurrentSystem.get().parsed().map(parsed -> stem(parsed.path())).orElse("system");
  }

  private static FileDialog dialog(String title, int style, List<FileFilter> kinds) {
    var dialog =
        new FileDialog(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), style);
    dialog.setText(title);
    dialog.setFilterPath(here().toString());
    dialog.setFilterNames(kinds.stream().map(FileFilter::title).toArray(String[]::new));
    dialog.setFilterExtensions(kinds.stream().map(FileFilter::pattern).toArray(String[]::new));
    return dialog;
  }
}

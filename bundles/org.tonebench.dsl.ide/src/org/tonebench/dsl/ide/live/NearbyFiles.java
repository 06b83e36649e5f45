package org.tonebench.dsl.ide.live;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.base.io.TextFile;

/** Finds the .paging files around one, since a file can lie anywhere and belongs to no project. */
public final class NearbyFiles {
  /** A file in a home folder must not start a search of all that the user has. */
  private static final int MOST_ENTRIES = 20_000;

  private NearbyFiles() {}

  /**
   * Those in a folder and down to {@code depth}, where 1 is the folder alone. Hidden folders are
   * passed over.
   */
  public static List<Path> under(Path folder, int depth) {
    var search = new FolderSearch();
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, search.from(folder));
    } catch (IOException unreadable) {
      return List.of();
    }
    return List.copyOf(search.found);
  }

  /** Those that are likely to import a file: beside it, one folder down and one folder up. */
  public static Set<Path> around(Path file) {
    Path folder = file.getParent();
    Set<Path> found = new TreeSet<>(under(folder, 2));
    if (folder.getParent() != null) {
      found.addAll(under(folder.getParent(), 1));
    }
    return found;
  }

  @NonNullByDefault({})
  private static final class FolderSearch extends SimpleFileVisitor<Path> {
    private final Set<Path> found = new TreeSet<>();
    private Path top;
    private int entries;

    FolderSearch from(Path folder) {
      top = folder;
      return this;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return !folder.equals(top) && isHidden(folder)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile() && !isHidden(file) && TextFile.isSystem(file)) {
        found.add(file);
      }
      return ++entries < MOST_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException fault) {
      return FileVisitResult.CONTINUE;
    }

    private static boolean isHidden(Path path) {
      return String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}

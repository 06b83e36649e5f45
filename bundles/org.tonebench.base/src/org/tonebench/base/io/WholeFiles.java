package org.tonebench.base.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes files whole or not at all: each goes to a temporary file beside its target, and then all
 * are moved into place.
 */
public final class WholeFiles {
  private static final String PREFIX = ".tonebench-";

  /** The first number is the writer's process ID. */
  private static final Pattern DRAFT = Pattern.compile("\\.tonebench-(\\d{1,18})-[-\\d]+\\.part");

  private static final AtomicLong SERIAL = new AtomicLong();

  private final Map<Path, Path> staged = new LinkedHashMap<>();
  private final Set<Path> swept = new HashSet<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();

  private WholeFiles() {}

  /** Writes one file, and the folders that it needs. */
  public static void write(Path file, FileContent content) {
    write(Map.of(file, content));
  }

  /** Writes every file; after a fault in any of them, all is as it was. */
  public static void write(Map<Path, FileContent> files) {
    var batch = new WholeFiles();
    try {
      files.forEach(batch::stage);
      batch.commit();
    } finally {
      batch.discard();
    }
  }

  private void stage(Path file, FileContent content) {
    try {
      if (file.startsWith("-")) {
        throw new IOException("this does not go to standard output; give it a name");
      }
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        // A device or a pipe cannot be replaced, only written to.
        write(content, Files.newOutputStream(file));
        return;
      }
      Path destination = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isWritable(destination)) {
        throw new AccessDeniedException(file.toString());
      }
      makeFolder(destination.getParent());
      if (swept.add(destination.getParent())) {
        sweep(destination.getParent());
      }
      Path draft =
          destination.resolveSibling(
              PREFIX
                  + ProcessHandle.current().pid()
                  + "-"
                  + System.nanoTime()
                  + "-"
                  + SERIAL.incrementAndGet()
                  + ".part");
      staged.put(destination, draft);
      write(content, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
      if (exists && destination.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        keepOwnerAndPermissions(destination, draft);
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  /** Removes the temporary files of runs that were killed. */
  private static void sweep(Path folder) throws IOException {
    if (!Files.isReadable(folder)) {
      return;
    }
    try (var drafts = Files.newDirectoryStream(folder, PREFIX + "*.part")) {
      for (Path draft : drafts) {
        Matcher name = DRAFT.matcher(draft.getFileName().toString());
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          draft.toFile().delete();
        }
      }
    }
  }

  /** Only root may give a file away, and only a member of a group may give it that group. */
  private static void keepOwnerAndPermissions(Path old, Path draft) throws IOException {
    PosixFileAttributes was = Files.readAttributes(old, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    view.setPermissions(was.permissions());
    try {
      view.setGroup(was.group());
      view.setOwner(was.owner());
    } catch (FileSystemException notPermitted) {
      // The file then becomes the writer's, as it would in any editor.
    }
  }

  private static void write(FileContent content, OutputStream target) throws IOException {
    try (var out = new BufferedOutputStream(target, 1 << 16)) {
      content.writeTo(out);
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      makeFolder(folder.getParent());
      newFolders.push(Files.createDirectory(folder));
    }
  }

  private void commit() {
    staged.forEach(
        (destination, draft) -> {
          try {
            Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw FileFaults.writing(destination, e);
          }
        });
    staged.clear();
    newFolders.clear();
  }

  private void discard() {
    Stream.concat(staged.values().stream(), newFolders.stream())
        .forEach(path -> path.toFile().delete());
  }
}

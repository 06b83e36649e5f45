package org.tonebench.runtime.queue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileFaults;

/** The files of a journal: its lock, the current file, and those that were rotated out. */
public final class JournalFolder implements AutoCloseable {
  private static final int ROTATED_KEPT = 20;
  private static final Pattern ROTATED = Pattern.compile("journal-[0-9]{6,18}\\.jsonl");

  private final Path folder;
  private final Optional<FileChannel> lock;

  /**
   * @throws Refusal if the folder cannot be used, or another station uses it
   */
  public JournalFolder(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
      lock = locked();
      // A rotation that was cut off between its two renames is finished here.
      if (Files.exists(next()) && !Files.exists(current())) {
        Files.move(next(), current());
      }
    } catch (IOException e) {
      throw FileFaults.writing(folder, e);
    }
  }

  Path current() {
    return folder.resolve("journal.jsonl");
  }

  /** The ids of the unfinished pages that have been on the air. */
  Path onAir() {
    return folder.resolve("on-air");
  }

  /** Oldest first. They are numbered, since a small computer's clock may jump. */
  List<Path> rotated() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> ROTATED.matcher(file.getFileName().toString()).matches())
          .sorted(Comparator.comparingLong(JournalFolder::numberOf))
          .toList();
    }
  }

  /** Begins a new current file with these bytes. At every moment one file holds the whole queue. */
  void rotate(byte[] start) throws IOException {
    Files.deleteIfExists(next());
    append(next(), start);
    List<Path> old = rotated();
    long number = old.isEmpty() ? 1 : numberOf(old.get(old.size() - 1)) + 1;
    Files.move(current(), folder.resolve(String.format(Locale.ROOT, "journal-%06d.jsonl", number)));
    Files.move(next(), current());
    syncFolder();
    for (Path file : old.subList(0, Math.max(0, old.size() + 1 - ROTATED_KEPT))) {
      Files.deleteIfExists(file);
    }
  }

  /**
   * Returns when the bytes are on the disk. After a failure the file is as it was.
   *
   * @return the file's new size
   */
  long append(Path path, byte[] bytes) throws IOException {
    boolean isNew = !Files.exists(path);
    try (var file = new RandomAccessFile(path.toFile(), "rw")) {
      long size = file.length();
      try {
        file.seek(size);
        file.write(bytes);
        file.getFD().sync();
      } catch (IOException e) {
        if (file.length() > size) {
          file.setLength(size);
        }
        throw e;
      }
      if (isNew) {
        syncFolder();
      }
      return size + bytes.length;
    }
  }

  static void truncate(Path path, long size) throws IOException {
    try (var file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(size);
    }
  }

  @Override
  public void close() throws IOException {
    if (lock.isPresent()) {
      lock.get().close();
    }
  }

  /** Empty where the disk has no room even for an empty file, which must not stop the station. */
  private Optional<FileChannel> locked() throws IOException {
    FileChannel channel;
    try {
      channel =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      if (Files.isWritable(folder) && Files.getFileStore(folder).getUsableSpace() == 0) {
        return Optional.empty();
      }
      throw e;
    }
    if (channel.tryLock() == null) {
      channel.close();
      throw new Refusal(
          "another station is running with the journal "
              + folder
              + "; one process serves one transmitter");
    }
    return Optional.of(channel);
  }

  /**
   * @return false on a system that cannot open a folder, as Windows cannot
   */
  private boolean syncFolder() {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
      return true;
    } catch (IOException unsupported) {
      return false;
    }
  }

  private Path next() {
    return folder.resolve("next-journal");
  }

  private static long numberOf(Path file) {
    return Long.parseLong(file.getFileName().toString().replaceAll("[^0-9]", ""));
  }
}

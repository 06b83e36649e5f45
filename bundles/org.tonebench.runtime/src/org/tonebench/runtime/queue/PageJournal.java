package org.tonebench.runtime.queue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tonebench.base.io.FileFaults;
import org.tonebench.runtime.json.JsonLine;

/**
 * The record of every page, from which the queue is rebuilt at start-up. A fault of the disk is
 * reported and never thrown, because a page matters more than its record.
 */
final class PageJournal {
  private static final long ROTATE_AT_BYTES = 4 << 20;
  private static final int MOST_UNWRITTEN_BYTES = 8 << 20;

  private final JournalFolder folder;
  private final StationHealth health;
  private final Set<String> onAir = new HashSet<>();

  /** Lines that wait for room on the disk. */
  private final Deque<byte[]> unwritten = new ArrayDeque<>();

  private int unwrittenBytes;
  private boolean marksUnsynced;
  private long size;
  private long carriedBytes;

  PageJournal(JournalFolder folder, StationHealth health) {
    this.folder = folder;
    this.health = health;
  }

  /** Gives the ends of the pages in the last rotated file, then all events of the current one. */
  void replay(Consumer<PageEvent> events) {
    try {
      List<Path> rotated = folder.rotated();
      if (!rotated.isEmpty()) {
        read(
            rotated.get(rotated.size() - 1),
            event -> {
              if (event.state() != PageState.QUEUED) {
                events.accept(event);
              }
            });
      }
      if (Files.isRegularFile(folder.onAir())) {
        onAir.addAll(Files.readAllLines(folder.onAir(), StandardCharsets.ISO_8859_1));
      }
      if (Files.isRegularFile(folder.current())) {
        mendLastLine(read(folder.current(), events));
      }
    } catch (IOException e) {
      throw FileFaults.reading(folder.current(), e);
    }
  }

  /** Returns when the events are on the disk, or the disk has refused them. */
  void write(List<PageEvent> events) {
    for (PageEvent event : events) {
      byte[] line = lineOf(event);
      unwritten.add(line);
      unwrittenBytes += line.length;
    }
    flush();
    while (unwrittenBytes > MOST_UNWRITTEN_BYTES) {
      unwrittenBytes -= unwritten.remove().length;
    }
    if (!unwritten.isEmpty()) {
      events.forEach(event -> health.log("NOT IN THE JOURNAL: " + JsonLine.of(event.json())));
    }
  }

  /** Tries again to write what the disk refused. */
  void flush() {
    if (unwritten.isEmpty()) {
      return;
    }
    var bytes = new ByteArrayOutputStream();
    unwritten.forEach(bytes::writeBytes);
    try {
      size = folder.append(folder.current(), bytes.toByteArray());
      unwritten.clear();
      unwrittenBytes = 0;
      health.clear(StationHealth.StationPart.JOURNAL);
    } catch (IOException e) {
      complain(folder.current(), e);
    }
  }

  /** Where the file has grown long, begins a new one with the pages that still wait. */
  void rotateIfDue(Supplier<List<PageEvent>> waiting) {
    if (size - carriedBytes < ROTATE_AT_BYTES || !unwritten.isEmpty()) {
      return;
    }
    var bytes = new ByteArrayOutputStream();
    waiting.get().forEach(event -> bytes.writeBytes(lineOf(event.with("carried", true))));
    try {
      folder.rotate(bytes.toByteArray());
      size = bytes.size();
      carriedBytes = size;
    } catch (IOException e) {
      complain(folder.current(), e);
    }
  }

  boolean wasOnAir(String id) {
    return onAir.contains(id);
  }

  /** Called before the key-up, so that a restart knows which pages may have been heard. */
  void markOnAir(List<String> ids) {
    if (onAir.addAll(ids)) {
      try {
        // The line break in front ends whatever a crash may have left.
        Files.writeString(
            folder.onAir(),
            "\n" + String.join("\n", ids) + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
        marksUnsynced = true;
      } catch (IOException e) {
        complain(folder.onAir(), e);
      }
    }
  }

  /**
   * Guards the marks against a loss of power. A key-up does not wait for that, as a card is slow.
   */
  void syncMarks() {
    try {
      if (marksUnsynced) {
        marksUnsynced = false;
        folder.append(folder.onAir(), new byte[0]);
      }
    } catch (IOException e) {
      complain(folder.onAir(), e);
    }
  }

  /** Forgets the marks of all pages but these. The file is emptied once no mark is left. */
  void keepMarksOf(Set<String> unfinished) {
    if (unwritten.isEmpty() && onAir.retainAll(unfinished) && onAir.isEmpty()) {
      try {
        JournalFolder.truncate(folder.onAir(), 0);
      } catch (IOException e) {
        complain(folder.onAir(), e);
      }
    }
  }

  /**
   * @return the bytes after the last line break
   */
  private byte[] read(Path file, Consumer<PageEvent> events) throws IOException {
    var line = new ByteArrayOutputStream();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = new byte[1 << 16];
      int number = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        int from = 0;
        for (int at = 0; at < count; at++) {
          if (block[at] == '\n') {
            line.write(block, from, at - from);
            readLine(line.toString(StandardCharsets.UTF_8), file + ":" + ++number, events);
            line.reset();
            from = at + 1;
          }
        }
        line.write(block, from, count - from);
      }
    }
    PageEvent.read(line.toString(StandardCharsets.UTF_8)).ifPresent(events);
    return line.toByteArray();
  }

  private void readLine(String line, String place, Consumer<PageEvent> events) {
    if (!line.isBlank()) {
      PageEvent.read(line)
          .ifPresentOrElse(
              events, () -> health.log("WARNING: " + place + " is damaged, and is passed over"));
    }
  }

  /** A torn line was never acknowledged, or else it ended a page that will now go again. */
  private void mendLastLine(byte[] tail) {
    String text = new String(tail, StandardCharsets.UTF_8);
    try {
      size = Files.size(folder.current());
      if (PageEvent.read(text).isPresent()) {
        unwritten.add(new byte[] {'\n'});
        flush();
      } else if (tail.length > 0) {
        health.log(
            "WARNING: the journal's last line was torn, and is removed: "
                + text.substring(0, Math.min(200, text.length())));
        size -= tail.length;
        JournalFolder.truncate(folder.current(), size);
      }
    } catch (IOException e) {
      unwritten.add(new byte[] {'\n'});
      complain(folder.current(), e);
    }
  }

  private void complain(Path file, IOException fault) {
    health.fail(
        StationHealth.StationPart.JOURNAL,
        FileFaults.writing(file, fault).reason()
            + ". Pages still go out, but a restart would lose or repeat them");
  }

  private static byte[] lineOf(PageEvent event) {
    return (JsonLine.of(event.json()) + "\n").getBytes(StandardCharsets.UTF_8);
  }
}

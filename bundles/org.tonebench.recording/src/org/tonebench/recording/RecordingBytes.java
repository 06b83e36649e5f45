package org.tonebench.recording;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.base.Refusal;

/** The bytes of a recording, with a look ahead, a count, and a note of the first damage found. */
final class RecordingBytes extends InputStream {
  private static final int LONGEST_OPENING = 1 << 24;

  private final InputStream in;
  private final String name;
  private final long size;
  private final byte[] buffer = new byte[1 << 18];
  private int next;
  private int end;
  private long taken;
  private final List<Closeable> closers = new ArrayList<>();
  private Optional<Path> file = Optional.empty();

  /** What a stream has given while its header is read, in case ffmpeg has to start again. */
  private Optional<ByteArrayOutputStream> opening = Optional.of(new ByteArrayOutputStream());

  private volatile Optional<String> damage = Optional.empty();
  private volatile Optional<IOException> fault = Optional.empty();

  /** {@code size} is negative for a stream. */
  RecordingBytes(InputStream in, String name, long size) {
    this.in = in;
    this.name = name;
    this.size = size;
  }

  static RecordingBytes of(Path file) throws IOException {
    boolean regular = Files.isRegularFile(file);
    var source =
        new RecordingBytes(
            Files.newInputStream(file), file.toString(), regular ? Files.size(file) : -1);
    if (regular) {
      source.file = Optional.of(file);
      source.opened();
    }
    return source;
  }

  String name() {
    return name;
  }

  /** Empty for a stream or a pipe. */
  Optional<Path> file() {
    return file;
  }

  /** The file; a stream is first read to its end, into one that is deleted on closing. */
  Path asFile() throws IOException {
    if (file.isEmpty()) {
      Path stored = Files.createTempFile("tonebench", ".audio");
      alsoClose(() -> Files.deleteIfExists(stored));
      try (OutputStream out = Files.newOutputStream(stored)) {
        fromTheStart().transferTo(out);
      }
      file = Optional.of(stored);
    }
    return file.get();
  }

  /** A stream with its header again, for a reader that takes over from this one. */
  InputStream fromTheStart() {
    byte[] read = opening.orElseThrow(() -> refusal("has a header that is too long")).toByteArray();
    opened();
    return new SequenceInputStream(new ByteArrayInputStream(read), in);
  }

  /** The header has been read, and need not be kept. */
  void opened() {
    opening = Optional.empty();
  }

  /** Tells how far a library has come that reads the file itself. */
  void reached(long position) {
    taken = position + end - next;
  }

  /** The last to be added is closed first. */
  void alsoClose(Closeable closer) {
    closers.add(0, closer);
  }

  Refusal refusal(String what) {
    return new Refusal(name + " " + what);
  }

  Refusal refusal(String what, Throwable cause) {
    return new Refusal(name + " " + what, cause);
  }

  void damaged(String what) {
    damage = damage.or(() -> Optional.of(name + " " + what));
  }

  Optional<String> damage() {
    return damage;
  }

  /** Reports an I/O error, which a codec library may have taken for damage or for the end. */
  void requireReadable() {
    fault.ifPresent(
        e -> {
          throw new Refusal("cannot read " + name + ": " + e.getMessage(), e);
        });
  }

  boolean isLive() {
    return size < 0;
  }

  OptionalDouble progress() {
    return isLive()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.min(1, (double) position() / Math.max(1, size)));
  }

  long position() {
    return taken - (end - next);
  }

  /** The next bytes, which stay unread; fewer only at the end. */
  byte[] peek(int count) throws IOException {
    boolean more = true;
    while (more && end - next < count) {
      more = fill();
    }
    return Arrays.copyOfRange(buffer, next, Math.min(end, next + count));
  }

  boolean startsWith(String tag) throws IOException {
    return Arrays.equals(peek(tag.length()), tag.getBytes(StandardCharsets.US_ASCII));
  }

  byte[] readExactly(int count) throws IOException {
    byte[] bytes = readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  @Override
  public int read() throws IOException {
    return next < end || fill() ? buffer[next++] & 0xFF : -1;
  }

  @NonNullByDefault({})
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && next == end && !fill()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(buffer, next, into, offset, count);
    next += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      for (Closeable closer : closers) {
        closer.close();
      }
    }
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, next, buffer, 0, end - next);
    end -= next;
    next = 0;
    try {
      int count = Math.max(0, in.read(buffer, end, buffer.length - end));
      opening.ifPresent(kept -> kept.write(buffer, end, count));
      if (taken > LONGEST_OPENING) {
        opened();
      }
      end += count;
      taken += count;
      return count > 0;
    } catch (IOException e) {
      fault = Optional.of(e);
      throw e;
    }
  }
}

package org.tonebench.runtime.server;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.tonebench.base.io.TextFile;
import org.tonebench.runtime.queue.StationLimits;

/**
 * One client's connection, with a limit on the length of a line and on the time that it may take.
 */
public final class ClientLink {
  /** A browser's request, which another site's page can aim at any port. */
  private static final Pattern WEB_REQUEST =
      Pattern.compile("(?s)(GET|HEAD|POST|PUT|DELETE|OPTIONS|PATCH|CONNECT) \\S+ HTTP/.*|Host: .*");

  /** A line that is over its limit. */
  static final class OverlongLine extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private final InputStream in;
  private final OutputStream out;
  private final String peer;
  private volatile long deadlineNanos;

  /** A read from {@code in} may time out; it is then repeated until the deadline. */
  public ClientLink(InputStream in, OutputStream out, String peer) {
    this.in = new BufferedInputStream(in);
    this.out = out;
    this.peer = peer;
    allow(StationLimits.DEFAULT_IDLE);
  }

  static boolean isFromBrowser(String line) {
    return WEB_REQUEST.matcher(line).matches();
  }

  /** UTF-8, or failing that Windows-1252. */
  static String text(byte[] bytes) {
    return new String(bytes, TextFile.detect(bytes));
  }

  String peer() {
    return peer;
  }

  /** Sets the time for all that is read from now on, so a byte now and then holds no place. */
  void allow(Duration time) {
    deadlineNanos = System.nanoTime() + time.toNanos();
  }

  boolean isOverdueBy(Duration time) {
    return System.nanoTime() - deadlineNanos > time.toNanos();
  }

  /** The next byte. The end of the input is an {@link EOFException}. */
  int read() throws IOException {
    while (!isOverdueBy(Duration.ZERO)) {
      try {
        int next = in.read();
        if (next < 0) {
          throw new EOFException();
        }
        return next;
      } catch (SocketTimeoutException notYet) {
        continue;
      }
    }
    throw new SocketTimeoutException();
  }

  /** A line without its LF or CR LF. */
  String readLine(int mostBytes) throws IOException {
    var line = new ByteArrayOutputStream();
    for (int next = read(); next != '\n'; next = read()) {
      if (line.size() > mostBytes) {
        throw new OverlongLine();
      }
      line.write(next);
    }
    byte[] bytes = line.toByteArray();
    return text(
        bytes.length > 0 && bytes[bytes.length - 1] == '\r'
            ? Arrays.copyOf(bytes, bytes.length - 1)
            : bytes);
  }

  void write(String ascii) throws IOException {
    write(ascii.getBytes(StandardCharsets.US_ASCII));
  }

  void write(byte[] bytes) throws IOException {
    out.write(bytes);
    out.flush();
  }

  /** Text for a reply, in which nothing that a client sent can pass for a part of the protocol. */
  static String printable(String text) {
    return text.substring(0, Math.min(200, text.length())).replaceAll("[^ -~]", "?");
  }
}

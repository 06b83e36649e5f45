package org.tonebench.runtime.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;

/**
 * The head of one HTTP/1 request.
 *
 * @param path without any query
 * @param headers by their names in lower case
 */
record WebRequest(String method, String path, Map<String, String> headers) {
  private static final int LONGEST_LINE = 8192;
  private static final int MOST_HEADERS = 64;
  private static final int LONGEST_BODY = 128 << 10;
  private static final Pattern START =
      Pattern.compile("([A-Z]{1,16}) (/[!-~&&[^?]]*)(?:\\?[!-~]*)? HTTP/1\\.[01]");
  private static final Pattern HEADER_NAME = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");

  /** A request that is answered with an error. */
  static final class WebRefusal extends Refusal {
    private static final long serialVersionUID = 1L;
    private final int status;

    WebRefusal(int status, String message) {
      super(message);
      this.status = status;
    }

    int status() {
      return status;
    }
  }

  static WebRequest read(ClientLink link) throws IOException {
    Matcher start = START.matcher(line(link, 414));
    if (!start.matches()) {
      throw new WebRefusal(400, "this is not an HTTP/1 request");
    }
    Map<String, String> headers = new HashMap<>();
    int count = 0;
    for (String line = line(link, 431); !line.isEmpty(); line = line(link, 431)) {
      String[] parts = line.split(":", 2);
      if (++count > MOST_HEADERS) {
        throw new WebRefusal(431, "a request has at most " + MOST_HEADERS + " headers");
      } else if (parts.length < 2 || !HEADER_NAME.matcher(parts[0]).matches()) {
        throw new WebRefusal(400, "header " + count + " is malformed");
      }
      headers.merge(
          parts[0].toLowerCase(Locale.ROOT), parts[1].strip(), (one, other) -> one + ", " + other);
    }
    return new WebRequest(start.group(1), start.group(2), headers);
  }

  /** Empty where it is not given. */
  String header(String name) {
    return headers.getOrDefault(name, "");
  }

  /** Reads the body, which must not be done before the request has been admitted. */
  String body(ClientLink link) throws IOException {
    String coding = header("transfer-encoding");
    String length = header("content-length");
    if (coding.isEmpty()
        ? !length.matches("[0-9]{1,15}")
        : !coding.equalsIgnoreCase("chunked") || !length.isEmpty()) {
      throw new WebRefusal(
          coding.isEmpty() && length.isEmpty() ? 411 : 400,
          "the body needs either one Content-Length, or chunks");
    }
    long size = coding.isEmpty() ? Long.parseLong(length) : 0;
    if (size <= LONGEST_BODY && header("expect").equalsIgnoreCase("100-continue")) {
      link.write("HTTP/1.1 100 Continue\r\n\r\n");
    }
    var body = new ByteArrayOutputStream();
    copy(link, size, body);
    while (!coding.isEmpty() && (size = chunkSize(link)) > 0) {
      copy(link, size, body);
      if (!line(link, 400).isEmpty()) {
        throw new WebRefusal(400, "a chunk is longer than it says");
      }
    }
    return ClientLink.text(body.toByteArray());
  }

  private static long chunkSize(ClientLink link) throws IOException {
    String size = line(link, 400).split(";", 2)[0].strip();
    if (!size.matches("\\p{XDigit}{1,12}")) {
      throw new WebRefusal(400, "a chunk's size is malformed");
    }
    return Long.parseLong(size, 16);
  }

  private static void copy(ClientLink link, long count, ByteArrayOutputStream body)
      throws IOException {
    if (body.size() + count > LONGEST_BODY) {
      throw new WebRefusal(413, "a body has at most " + LONGEST_BODY + " bytes");
    }
    for (long at = 0; at < count; at++) {
      body.write(link.read());
    }
  }

  private static String line(ClientLink link, int statusIfLong) throws IOException {
    try {
      return link.readLine(LONGEST_LINE);
    } catch (ClientLink.OverlongLine e) {
      throw new WebRefusal(statusIfLong, "a line has at most " + LONGEST_LINE + " bytes");
    }
  }
}

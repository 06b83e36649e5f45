package org.tonebench.runtime.server;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.tonebench.runtime.json.JsonLine;

/**
 * One HTTP reply, after which the connection is closed.
 *
 * @param headers further lines, each with its CR LF
 */
record WebReply(int status, String type, byte[] body, String headers) {
  /** The panel may load only its own files, and no other site may frame it. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  static WebReply json(int status, Object value) {
    return new WebReply(
        status,
        "application/json",
        (JsonLine.of(value) + "\n").getBytes(StandardCharsets.UTF_8),
        "");
  }

  static WebReply error(int status, String reason) {
    WebReply reply = json(status, Map.of("error", reason));
    return switch (status) {
      case 401 -> reply.with("WWW-Authenticate", "Bearer");
      case 503 -> reply.with("Retry-After", "5");
      default -> reply;
    };
  }

  WebReply with(String name, String value) {
    return new WebReply(status, type, body, headers + name + ": " + value + "\r\n");
  }

  byte[] bytes(boolean withBody) {
    String head =
        "HTTP/1.1 "
            + status
            + " "
            + phrase()
            + "\r\nContent-Type: "
            + type
            + "; charset=utf-8\r\nContent-Length: "
            + body.length
            + "\r\nConnection: close\r\nCache-Control: no-store\r\nX-Content-Type-Options: nosniff\r\nX-Frame-Options: DENY"
            + "\r\nContent-Security-Policy: "
            + POLICY
            + "\r\n"
            + headers
            + "\r\n";
    var bytes = new ByteArrayOutputStream();
    bytes.writeBytes(head.getBytes(StandardCharsets.US_ASCII));
    bytes.write(body, 0, withBody ? body.length : 0);
    return bytes.toByteArray();
  }

  private String phrase() {
    return switch (status) {
      case 200 -> "OK";
      case 202 -> "Accepted";
      case 401 -> "Unauthorized";
      case 403 -> "Forbidden";
      case 404 -> "Not Found";
      case 503 -> "Service Unavailable";
      default -> "Refused";
    };
  }
}

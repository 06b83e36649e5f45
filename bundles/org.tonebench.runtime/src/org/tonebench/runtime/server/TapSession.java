package org.tonebench.runtime.server;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.List;
import org.tonebench.runtime.queue.PageEvent;
import org.tonebench.runtime.queue.PageRefusal;
import org.tonebench.runtime.queue.StationLimits;
import org.tonebench.runtime.queue.StationRequest;

/** One client of TAP 1.8, in its automatic mode. The station is the paging terminal. */
final class TapSession {
  private static final char STX = 0x02;
  private static final char ETX = 0x03;
  private static final char EOT = 0x04;
  private static final char XON = 0x11;
  private static final char XOFF = 0x13;
  private static final char ETB = 0x17;
  private static final char SUB = 0x1A;
  private static final char ESC = 0x1B;
  private static final char US = 0x1F;

  private static final String GO_ON = "\u0006\r";
  private static final String AGAIN = "\u0015\r";
  private static final String ABANDON = "\u001e\r";
  static final String HANG_UP = "\u001b\u0004\r";

  /** The specification allows 256, but a sender that splits no message is served too. */
  private static final int LONGEST_BLOCK = 4096;

  private static final int LONGEST_LOGON = 256;
  private static final int MOST_RESENDS = 3;
  private static final int MOST_BAD_PAGES = 20;
  private static final int MOST_PROMPTS = 20;

  private final ClientLink link;
  private final ServerSetup setup;

  /** The content of the page's blocks so far. */
  private final StringBuilder fields = new StringBuilder();

  private char last;
  private boolean afterReturn;
  private int resends;
  private int badPages;

  TapSession(ClientLink link, ServerSetup setup) {
    this.link = link;
    this.setup = setup;
  }

  void run() throws IOException {
    try {
      String answer = logOn();
      while (!answer.endsWith(HANG_UP)) {
        link.write(answer);
        link.allow(setup.idle());
        answer = next();
      }
      link.write(answer);
    } catch (SocketTimeoutException e) {
      link.write("501 Timed out\r" + HANG_UP);
    }
  }

  /**
   * @return the last answer of the logon
   */
  private String logOn() throws IOException {
    for (int prompts = 0, refusals = 0; prompts < MOST_PROMPTS; prompts++) {
      link.allow(setup.idle());
      String line = logonLine();
      int escape = line.indexOf(ESC);
      if (line.length() > LONGEST_LOGON || ClientLink.isFromBrowser(line)) {
        break;
      } else if (line.endsWith(String.valueOf(EOT))) {
        return "115 Goodbye\r" + HANG_UP;
      } else if (escape < 0) {
        link.write("ID=");
        continue;
      }
      String logon = line.substring(escape + 1);
      if (logon.startsWith("PG1") && setup.secret().admits(logon.substring(3))) {
        return "110 1.8\r" + GO_ON + ESC + "[p\r";
      }
      String why =
          logon.startsWith("PG1")
              ? "509 Wrong password\r"
              : logon.length() < 3 ? "507 Malformed logon\r" : "508 Only PG1 is offered\r";
      if (++refusals >= MOST_RESENDS) {
        return why + HANG_UP;
      }
      link.write(why + AGAIN);
    }
    return "507 Malformed logon; manual mode is not offered\r" + HANG_UP;
  }

  /** A line ends at CR, or at an LF that follows no CR. */
  private String logonLine() throws IOException {
    var line = new StringBuilder();
    for (char next = read(); next != '\r' && line.length() <= LONGEST_LOGON; next = read()) {
      if (next != '\n') {
        line.append(next);
      } else if (!afterReturn) {
        break;
      }
    }
    return line.toString();
  }

  private String next() throws IOException {
    int stray = 0;
    for (char next = read(); next != STX; next = read()) {
      if (next == EOT) {
        return (fields.isEmpty() ? "" : "515 The last page was not finished\r" + ABANDON)
            + "115 Goodbye\r"
            + HANG_UP;
      } else if (++stray > LONGEST_BLOCK) {
        return "502 Stray characters before a block\r" + HANG_UP;
      }
    }
    return block();
  }

  private String block() throws IOException {
    var content = new StringBuilder();
    int sum = STX;
    char end = read();
    for (; end != ETX && end != ETB && end != US; end = read()) {
      sum += end;
      if (content.length() <= LONGEST_BLOCK) {
        content.append(end);
      }
    }
    String given = "" + read() + read() + read();
    if (content.length() > LONGEST_BLOCK) {
      return abandon("513 A block has at most " + LONGEST_BLOCK + " characters");
    } else if (!given.equals(checksum(sum + end))) {
      return ++resends > MOST_RESENDS
          ? "503 Too many checksum failures\r" + HANG_UP
          : "514 Bad checksum\r" + AGAIN;
    }
    resends = 0;
    fields.append(content);
    if (fields.length() > 2 * StationLimits.MESSAGE + LONGEST_BLOCK) {
      return tooLong();
    }
    return end == ETX ? page() : "211 Block accepted\r" + GO_ON;
  }

  /** A message with line ends arrives as further fields. */
  private String page() {
    String[] parts = fields.toString().split("\r\n|\r|\n", 2);
    String target = unescaped(parts[0]).strip();
    if (parts.length < 2) {
      return abandon("515 The pager ID must end in CR");
    } else if (target.isEmpty()) {
      return abandon("510 The pager ID is empty");
    }
    String message = unescaped(parts[1].replaceAll("\r\n?", "\n")).stripTrailing();
    try {
      PageEvent accepted =
          setup.queue().accept(new StationRequest(List.of(target), message, "tap " + link.peer()));
      fields.setLength(0);
      badPages = 0;
      return (accepted.isCut() ? "212 Cut short and queued as " : "211 Queued as ")
          + accepted.id()
          + "\r"
          + GO_ON;
    } catch (PageRefusal e) {
      return switch (e.why()) {
        case UNKNOWN_TARGET -> abandon("511 " + ClientLink.printable(e.reason()));
        case QUEUE_FULL -> abandon("512 " + e.reason());
        case TOO_LARGE ->
            message.length() > StationLimits.MESSAGE ? tooLong() : abandon("510 " + e.reason());
      };
    }
  }

  private String tooLong() {
    return abandon("517 " + StationLimits.MESSAGE + " characters is the limit");
  }

  private String abandon(String line) {
    fields.setLength(0);
    resends = 0;
    return line
        + "\r"
        + (++badPages < MOST_BAD_PAGES ? ABANDON : "506 Too many bad pages\r" + HANG_UP);
  }

  /** The next character, without its parity bit and without flow control. */
  private char read() throws IOException {
    char next = (char) (link.read() & 0x7F);
    while (next == XON || next == XOFF) {
      next = (char) (link.read() & 0x7F);
    }
    afterReturn = last == '\r';
    last = next;
    return next;
  }

  private static String checksum(int sum) {
    return ""
        + (char) ('0' + (sum >> 8 & 15))
        + (char) ('0' + (sum >> 4 & 15))
        + (char) ('0' + (sum & 15));
  }

  private static String unescaped(String field) {
    var text = new StringBuilder();
    for (int at = 0; at < field.length(); at++) {
      boolean escape =
          field.charAt(at) == SUB && at + 1 < field.length() && field.charAt(at + 1) >= 0x40;
      text.append(escape ? (char) (field.charAt(++at) - 0x40) : field.charAt(at));
    }
    return text.toString();
  }
}

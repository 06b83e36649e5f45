package org.tonebench.runtime.server;

import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;

/** The ways in which other systems reach the station. */
public enum StationProtocol {
  SNPP,
  TAP,
  HTTP;

  /** Its option on the command line. */
  public String option() {
    return "--" + name().toLowerCase(Locale.ROOT);
  }

  /** Talks to one client until either side ends the session. */
  public void serve(ClientLink link, ServerSetup setup) throws IOException {
    try {
      switch (this) {
        case SNPP -> new SnppSession(link, setup).run();
        case TAP -> new TapSession(link, setup).run();
        default -> new HttpSession(link, setup).run();
      }
    } catch (EOFException hungUp) {
      // What was not acknowledged is dropped, and so nothing is left to do.
    }
  }

  /** Tells a client that there are too many. */
  void turnAway(ClientLink link) throws IOException {
    String reason = "Too many connections; try again later";
    switch (this) {
      case SNPP -> link.write("421 " + reason + "\r\n");
      case TAP -> link.write("512 " + reason + "\r" + TapSession.HANG_UP);
      default -> link.write(WebReply.error(503, reason).bytes(true));
    }
  }
}

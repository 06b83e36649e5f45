package org.tonebench.runtime.transmit;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Keys a radio, and reads its busy signal, through Hamlib's rigctld. */
public final class RigctldLink implements PttLine, BusySignal {
  private static final int TIMEOUT_MILLIS = 3000;
  private static final int LONGEST_REPLY = 200;

  private final String host;
  private final int port;
  private Optional<Socket> socket = Optional.empty();

  /** Not every radio can say whether it is keyed. */
  private boolean reportedKeyed;

  public RigctldLink(String host, int port) {
    this.host = host;
    this.port = port;
  }

  @Override
  public synchronized void set(boolean keyed) throws IOException {
    String command = keyed ? "T 1" : "T 0";
    String reply = askAnew(command);
    if (!reply.equals("RPRT 0")) {
      throw fault("answered '" + reply + "' to '" + command + "'; check its PTT type, -P");
    }
    reportedKeyed = keyed && isKeyed(ask("t"));
  }

  @Override
  public synchronized void probe() throws IOException {
    String reply = askAnew("t");
    // Hamlib's codes for a time-out and an I/O error: rigctld runs, but has lost the radio.
    if (reply.equals("RPRT -5") || reply.equals("RPRT -6")) {
      throw fault("has lost the radio: " + reply);
    }
  }

  /** It does not connect anew, since a rigctld that was restarted may have dropped the key. */
  @Override
  public synchronized void confirmKeyed() throws IOException {
    if (!isKeyed(ask("t")) && reportedKeyed) {
      throw fault("says that the transmitter dropped out before the end");
    }
  }

  @Override
  public synchronized boolean isBusy() throws IOException {
    String reply = askAnew("\\get_dcd");
    if (!reply.matches("[01]")) {
      throw fault("answered '" + reply + "' when asked whether the channel is busy");
    }
    return reply.equals("1");
  }

  private static boolean isKeyed(String reply) {
    return reply.matches("[1-3]");
  }

  /** An old connection may have died unnoticed, so a failure on it gets one more try. */
  private String askAnew(String command) throws IOException {
    boolean old = socket.isPresent();
    try {
      return ask(command);
    } catch (IOException e) {
      if (old) {
        return ask(command);
      }
      throw e;
    }
  }

  private String ask(String command) throws IOException {
    Socket open = socket.orElseGet(Socket::new);
    try {
      if (socket.isEmpty()) {
        open.connect(new InetSocketAddress(host, port), TIMEOUT_MILLIS);
        open.setSoTimeout(TIMEOUT_MILLIS);
        open.setTcpNoDelay(true);
        socket = Optional.of(open);
      }
      open.getOutputStream().write((command + "\n").getBytes(StandardCharsets.US_ASCII));
      var reply = new StringBuilder();
      for (int next = open.getInputStream().read();
          next != '\n';
          next = open.getInputStream().read()) {
        if (next < 0 || reply.length() > LONGEST_REPLY) {
          throw new EOFException("the connection was closed");
        }
        reply.append((char) next);
      }
      return reply.toString().strip();
    } catch (IOException e) {
      socket = Optional.empty();
      open.close();
      throw fault("does not answer: " + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT));
    }
  }

  private IOException fault(String what) {
    return new IOException("rigctld at " + host + ":" + port + " " + what);
  }
}

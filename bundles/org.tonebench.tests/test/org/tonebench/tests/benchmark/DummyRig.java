package org.tonebench.tests.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Hamlib's rigctld with its dummy radio, on a free port of loopback. */
public final class DummyRig implements AutoCloseable {
  private final int port;
  private Process process;

  public DummyRig() throws IOException {
    port = freePort();
    process = start();
  }

  public static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getByName(StationProcess.LOOPBACK))) {
      return socket.getLocalPort();
    }
  }

  /** The value of {@code --ptt}. */
  public String option() {
    return "rigctld:" + StationProcess.LOOPBACK + ":" + port;
  }

  public int port() {
    return port;
  }

  public boolean isKeyed() {
    return ask("t").equals("1");
  }

  /** Empty where it does not answer. */
  public String ask(String command) {
    try (var socket = new Socket(StationProcess.LOOPBACK, port)) {
      socket.getOutputStream().write((command + "\n").getBytes(StandardCharsets.US_ASCII));
      return Objects.toString(
          new BufferedReader(
                  new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
              .readLine(),
          "");
    } catch (IOException e) {
      return "";
    }
  }

  /** Starts it again on the same port, after {@link #close}. */
  public void restart() throws IOException {
    process = start();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private Process start() throws IOException {
    Process started =
        new ProcessBuilder(
                "rigctld",
                "-m",
                "1",
                "-P",
                "RIG",
                "-T",
                StationProcess.LOOPBACK,
                "-t",
                String.valueOf(port))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    StationProcess.await("rigctld", () -> !started.isAlive() || !ask("t").isEmpty());
    if (!started.isAlive()) {
      throw new IOException("rigctld did not start");
    }
    return started;
  }
}

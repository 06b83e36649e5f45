package org.tonebench.runtime.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.queue.StationLimits;

/** One protocol on one port, with a thread for each client. */
public final class PortListener implements Runnable {
  private static final int POLL_MILLIS = 250;
  private static final int BACKLOG = 128;

  /** A client that reads no replies blocks its thread in a write, and is cut off after this. */
  private static final Duration STUCK_AFTER = Duration.ofSeconds(10);

  private static final Duration LINGER = Duration.ofSeconds(1);

  private final StationProtocol protocol;
  private final ServerSetup setup;
  private final ServerSocket server;
  private final Map<Socket, ClientLink> clients = new ConcurrentHashMap<>();

  /**
   * @throws Refusal if the port cannot be had
   */
  public PortListener(StationProtocol protocol, InetSocketAddress address, ServerSetup setup) {
    this.protocol = protocol;
    this.setup = setup;
    try {
      server = new ServerSocket(address.getPort(), BACKLOG, address.getAddress());
      server.setSoTimeout(POLL_MILLIS);
    } catch (IOException e) {
      throw new Refusal(
          protocol.option()
              + " cannot listen on "
              + address.getHostString()
              + ":"
              + address.getPort()
              + ": "
              + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT),
          e);
    }
  }

  /** With the port that the system chose, where 0 was asked for. */
  public String address() {
    String host = server.getInetAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + server.getLocalPort();
  }

  @Override
  public void run() {
    while (!server.isClosed()) {
      try {
        for (Map.Entry<Socket, ClientLink> client : clients.entrySet()) {
          if (client.getValue().isOverdueBy(STUCK_AFTER)) {
            client.getKey().close();
          }
        }
        admit(server.accept());
      } catch (SocketTimeoutException nobody) {
        continue;
      } catch (IOException e) {
        // A client that left at once, or a lack of file handles; neither lasts.
        LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
      }
    }
  }

  private void admit(Socket socket) throws IOException {
    boolean served = false;
    try {
      socket.setSoTimeout(POLL_MILLIS);
      socket.setTcpNoDelay(true);
      var link =
          new ClientLink(
              socket.getInputStream(),
              socket.getOutputStream(),
              socket.getInetAddress().getHostAddress());
      if (clients.size() >= StationLimits.CONNECTIONS) {
        protocol.turnAway(link);
        socket.shutdownOutput();
      } else {
        clients.put(socket, link);
        new Thread(() -> talk(socket, link), protocol + " client").start();
        served = true;
      }
    } finally {
      if (!served) {
        socket.close();
      }
    }
  }

  private void talk(Socket socket, ClientLink link) {
    try (socket) {
      protocol.serve(link, setup);
      // Closing with input unread would reset the connection, and lose the last reply.
      socket.shutdownOutput();
      link.allow(LINGER);
      while (true) {
        link.read();
      }
    } catch (IOException ended) {
      // The client has gone, which is how every session ends.
    } catch (RuntimeException e) {
      setup
          .queue()
          .health()
          .log("WARNING: a " + protocol + " session ended with an internal error: " + e);
    } finally {
      clients.remove(socket);
    }
  }
}

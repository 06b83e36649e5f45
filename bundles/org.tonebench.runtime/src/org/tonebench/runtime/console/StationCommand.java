package org.tonebench.runtime.console;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.plan.KeyUpPlanner;
import org.tonebench.runtime.queue.JournalFolder;
import org.tonebench.runtime.queue.PageEvent;
import org.tonebench.runtime.queue.PageQueue;
import org.tonebench.runtime.queue.PageRefusal;
import org.tonebench.runtime.queue.StationHealth;
import org.tonebench.runtime.queue.StationLimits;
import org.tonebench.runtime.queue.StationRequest;
import org.tonebench.runtime.roster.StoredStations;
import org.tonebench.runtime.server.PortListener;
import org.tonebench.runtime.server.ServerSetup;
import org.tonebench.runtime.server.StationProtocol;
import org.tonebench.runtime.transmit.GuardedTransmitter;
import org.tonebench.runtime.transmit.TransmitLoop;
import org.tonebench.signal.Frequency;

/** {@code --serve} and {@code --test-tone}: puts the station together, and runs it. */
final class StationCommand {
  private static final int CRASHED = 1;
  private static final Duration TIDY_EVERY = Duration.ofMillis(200);

  private final EncoderArguments given;
  private final StationProfile profile;
  private final StationOptions options;
  private final StationLog log;
  private final StationHealth health;
  private volatile boolean inputEnded;
  private volatile boolean refusedAny;

  StationCommand(EncoderArguments given, PrintStream err) {
    this.given = given;
    profile = StoredStations.load().profile(given.value("--encoder"));
    options = new StationOptions(given, profile);
    log = new StationLog(err);
    health = new StationHealth(log::add);
  }

  /**
   * A station with a server runs until the process is ended. One with none ends with its input.
   *
   * @return whether all that was asked for went out
   */
  boolean run() throws IOException {
    // The lock comes first, since a second station's unkey at start-up would cut the first one off.
    Optional<JournalFolder> folder =
        given.has("--journal")
            ? Optional.of(new JournalFolder(Path.of(given.value("--journal"))))
            : Optional.empty();
    try (var transmitter = new GuardedTransmitter(options.ptt, options.sink(), health)) {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    transmitter.close();
                    log.finish();
                  }));
      // With a thread gone, pages would be accepted and never sent. A restart takes them up again.
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, fault) -> {
            try {
              log.add("encoder: internal error, so the station stops: " + fault);
            } finally {
              System.exit(CRASHED);
            }
          });
      boolean works = transmitter.probe();
      return given.has("--serve")
          ? serve(folder.orElseThrow(), transmitter)
          : works && testTone(transmitter);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("the station was interrupted");
    } finally {
      log.finish();
      // A lock that nothing refers to may be collected, and so released.
      Reference.reachabilityFence(folder);
    }
  }

  private boolean testTone(GuardedTransmitter transmitter) throws IOException {
    Frequency tone =
        profile
            .testTone()
            .orElseThrow(
                () ->
                    new Refusal(
                        "every tone that was tried would wake a pager, so there is no test tone"));
    health.log(
        "sending "
            + tone
            + " at "
            + options.audio.level().rounded()
            + " for "
            + Durations.text(TransmitLoop.TEST_TONE));
    TransmitLoop.sendTestTone(profile, tone, transmitter, options.audio);
    return health.faults().isEmpty();
  }

  private boolean serve(JournalFolder folder, GuardedTransmitter transmitter)
      throws InterruptedException {
    var queue =
        new PageQueue(new KeyUpPlanner(profile), folder, health, options.expiry, Instant::now);
    var loop = new TransmitLoop(queue, transmitter, options.audio, options.busy, options.busyLimit);
    loop.warmUp();
    var setup = new ServerSetup(queue, options.secret, options.idle);
    Map<StationProtocol, PortListener> listeners = new EnumMap<>(StationProtocol.class);
    options.addresses.forEach(
        (protocol, address) -> listeners.put(protocol, new PortListener(protocol, address, setup)));
    listeners.forEach(
        (protocol, listener) -> {
          health.log(protocol + " on " + listener.address());
          new Thread(listener, protocol.name()).start();
        });
    if (queue.size() > 0) {
      health.log(EnglishText.count(queue.size(), "page") + " taken up from the journal");
    }
    health.log("ready");
    new Thread(loop, "transmitter").start();
    // Reading a terminal would suspend a station that was started in the background.
    if (listeners.isEmpty() || given.has("--stdin") || !isTerminal()) {
      new Thread(() -> follow(queue), "standard input").start();
    }
    while (!listeners.isEmpty() || !inputEnded || queue.size() > 0 || loop.isSending()) {
      Thread.sleep(TIDY_EVERY.toMillis());
      queue.tidy();
    }
    return !refusedAny && !queue.hasLostAny();
  }

  private void follow(PageQueue queue) {
    try {
      var script = new DispatchScript(System.in, StationLimits.LINE);
      int number = 1;
      for (var line = script.nextLine(); line.isPresent(); line = script.nextLine(), number++) {
        if (!line.get().isEmpty() && !line.get().startsWith("#")) {
          accept(line.get(), number, queue);
        }
      }
    } catch (IOException e) {
      health.log("WARNING: standard input cannot be read: " + e.getMessage());
    } finally {
      inputEnded = true;
    }
  }

  private void accept(String text, int number, PageQueue queue) {
    ScriptLine line = ScriptLine.of(text, target -> !queue.planner().buttonsOf(target).isEmpty());
    try {
      PageEvent accepted =
          queue.accept(new StationRequest(List.of(line.target()), line.message(), "stdin"));
      health.log("accepted " + accepted.id() + " " + line.target());
    } catch (PageRefusal e) {
      refusedAny = true;
      health.log("encoder: line " + number + ": " + e.reason());
    }
  }

  private static boolean isTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/0"))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException | UnsupportedOperationException noProc) {
      return System.console() != null;
    }
  }
}

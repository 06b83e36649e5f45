package org.tonebench.runtime.console;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.roster.RosterEntry;
import org.tonebench.runtime.transmit.SoundDevice;
import org.tonebench.signal.keyup.KeyUp;

/** The main class of encoder.jar. It exits with 0, or with 2 if anything was refused. */
public final class EncoderMain {
  private static final int OK = 0;
  private static final int REFUSED = 2;

  private final PrintStream out;
  private final PrintStream err;

  private EncoderMain(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] args) {
    var out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            false,
            StandardCharsets.UTF_8);
    var console = new EncoderMain(out, new PrintStream(System.err, true, StandardCharsets.UTF_8));
    int exit;
    try {
      exit = console.run(new EncoderArguments(args));
    } catch (Refusal | InvalidPathException | IOException e) {
      exit = console.complain(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      exit = console.complain(String.valueOf(e.getCause().getMessage()));
    }
    out.flush();
    System.exit(exit);
  }

  private int run(EncoderArguments request) throws IOException {
    if (request.has("--devices")) {
      List<String> devices = SoundDevice.names();
      devices.forEach(name -> out.print(name + "\n"));
      return devices.isEmpty() ? complain("no sound card was found") : OK;
    }
    if (request.isForStation() && !request.has("--help")) {
      return new StationCommand(request, err).run() ? OK : REFUSED;
    }
    var pages = new PageSource(request);
    Optional<String> target = request.target();
    boolean streamed = request.has("--stdin") || target.isEmpty() && request.hasOutput();
    if (request.has("--help")) {
      out.print(EncoderArguments.USAGE);
      return OK;
    }
    if (request.has("--list")
        || !request.hasOutput() && !streamed && target.orElse("list").equals("list")) {
      list(pages.entries());
      if (target.isEmpty() && !request.has("--list")) {
        out.print("\n" + EncoderArguments.USAGE);
      }
      return OK;
    }
    if (streamed && (target.isPresent() || request.has("--message"))) {
      throw new Refusal(
          "give a TARGET and its --message, or lines on standard input, but not both");
    }
    KeyUp keyUp = request.keyUp();
    if (!request.hasOutput()) {
      throw new Refusal("say where the audio goes: --wav FILE, --raw or --play");
    }
    var outputs = new AudioOutputs(request, out);
    int exit = OK;
    if (streamed) {
      exit = follow(pages, keyUp, outputs);
    } else {
      outputs.send(keyUp.around(pages.keyUps(target.get(), request.value("--message"))));
    }
    outputs.finish();
    return exit;
  }

  /** A bad line is reported, and must not stop the pages that follow it. */
  private int follow(PageSource pages, KeyUp keyUp, AudioOutputs outputs) throws IOException {
    var script = new DispatchScript(System.in, Integer.MAX_VALUE);
    int exit = OK;
    int number = 1;
    for (var line = script.nextLine(); line.isPresent(); line = script.nextLine(), number++) {
      String plain = line.get();
      if (!plain.isEmpty() && !plain.startsWith("#")) {
        ScriptLine scriptLine = ScriptLine.of(plain, pages::has);
        try {
          outputs.send(keyUp.around(pages.keyUps(scriptLine.target(), scriptLine.message())));
          outputs.pause();
          err.print("paged " + oneLine(scriptLine.target()) + "\n");
        } catch (Refusal e) {
          exit = complain("line " + number + ": " + e.reason());
        }
      }
    }
    return exit;
  }

  /** One line a target, with tabs between its name, kind, addresses and label. */
  private void list(List<RosterEntry> entries) {
    for (RosterEntry entry : entries) {
      out.print(
          String.join(
                  "\t",
                  oneLine(entry.name()),
                  entry.kind(),
                  oneLine(String.join(", ", entry.addresses())),
                  oneLine(entry.label()))
              .stripTrailing());
      out.print('\n');
    }
  }

  private int complain(String reason) {
    err.print("encoder: " + oneLine(reason) + "\n");
    return REFUSED;
  }

  private static String oneLine(String text) {
    var line = new StringBuilder();
    for (char c : text.toCharArray()) {
      line.append(Character.isISOControl(c) ? ' ' : c);
    }
    return line.toString();
  }
}

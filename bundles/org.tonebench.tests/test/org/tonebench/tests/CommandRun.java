package org.tonebench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.tonebench.cli.CommandRunner;
import org.tonebench.cli.shell.CommandStreams;

/** One run of the command line, in this process. */
public record CommandRun(int exit, String out, String err) {
  public static CommandRun of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static CommandRun withInput(byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal =
        new CommandStreams(
            new ByteArrayInputStream(input),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int exit =
        new CommandRunner(terminal)
            .run(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    var run =
        new CommandRun(
            exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    assertThat(run.err()).doesNotContain("internal error");
    return run;
  }

  /** This run, which must have ended with the given code. */
  public CommandRun exits(int code) {
    assertThat(exit).as(out + err).isEqualTo(code);
    return this;
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}

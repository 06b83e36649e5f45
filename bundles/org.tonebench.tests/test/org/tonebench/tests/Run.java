package org.tonebench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.tonebench.cli.Shell;
import org.tonebench.cli.shell.Terminal;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
  public static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static Run withInput(byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int exit = new Shell(terminal).run(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    var run =
        new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    assertThat(run.err()).doesNotContain("internal error");
    return run;
  }

  /** This run, which must have ended with the given code. */
  public Run exits(int code) {
    assertThat(exit).as(out + err).isEqualTo(code);
    return this;
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}

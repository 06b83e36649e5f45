package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.tonebench.cli.Main;

/**
 * Talks to {@code tonebench lsp} in a process of its own, and takes nothing but the protocol from
 * it.
 */
final class TestClient implements AutoCloseable {
  private final Process server;
  private final Path errors;
  private final BlockingQueue<JsonObject> received = new LinkedBlockingQueue<>();
  private final Map<String, JsonArray> diagnostics = new HashMap<>();
  private int lastId;

  TestClient(Path scratch) throws IOException {
    errors = scratch.resolve("stderr.txt");
    server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp")
            .redirectError(errors.toFile())
            .start();
    var reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
  }

  /** Sends a notification, whose parameters are JSON with single quotes allowed. */
  void tell(String method, String params) throws IOException {
    send("{jsonrpc:'2.0',method:'" + method + "',params:" + params + "}");
  }

  /** The whole response, with its result or its error. */
  JsonObject call(String method, String params) throws Exception {
    send("{jsonrpc:'2.0',id:" + ++lastId + ",method:'" + method + "',params:" + params + "}");
    while (true) {
      JsonObject message = received.poll(2, TimeUnit.MINUTES);
      assertThat(message).as("an answer to " + method + "; " + errors()).isNotNull();
      assertThat(message.has("jsonrpc")).as(message.toString()).isTrue();
      if (message.has("id")) {
        return message;
      }
      JsonObject published = message.getAsJsonObject("params");
      diagnostics.put(published.get("uri").getAsString(), published.getAsJsonArray("diagnostics"));
    }
  }

  JsonElement ask(String method, Path file, String more) throws Exception {
    JsonObject response =
        call("textDocument/" + method, "{textDocument:{uri:'" + file.toUri() + "'}" + more + "}");
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  void open(String uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{textDocument:{uri:'"
            + uri
            + "',languageId:'paging',version:1,text:"
            + new JsonPrimitive(text)
            + "}}");
  }

  /** What was last published for a file, once all changes so far are checked. */
  JsonArray diagnostics(String uri) throws Exception {
    call("textDocument/foldingRange", "{textDocument:{uri:'" + uri + "'}}");
    return diagnostics.get(uri);
  }

  int exitCode() throws InterruptedException {
    assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
    return server.exitValue();
  }

  String errors() throws IOException {
    return Files.readString(errors);
  }

  @Override
  public void close() {
    server.destroyForcibly();
  }

  private void send(String json) throws IOException {
    byte[] body = JsonParser.parseString(json).toString().getBytes(StandardCharsets.UTF_8);
    server
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private void read() {
    var header = new StringBuilder();
    try (InputStream in = server.getInputStream()) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
          int length =
              Integer.parseInt(header.toString().replaceFirst("^Content-Length: ", "").strip());
          received.add(
              JsonParser.parseString(new String(in.readNBytes(length), StandardCharsets.UTF_8))
                  .getAsJsonObject());
          header.setLength(0);
        }
      }
    } catch (IOException | RuntimeException notTheProtocol) {
      var fault = new JsonObject();
      fault.addProperty("unreadable", header.toString());
      received.add(fault);
    }
  }
}

package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;

class LanguageServerTest {
  private static final String PART = "pager Crew {\n  two-tone MotB 542\n}\n";
  private static final String MAIN = "import \"north side.paging\"\nstack  S { Crow }\n";

  @TempDir Path folder;

  private static String at(int line, int column) {
    return "{line:" + line + ",character:" + column + "}";
  }

  private static String range(int line, int from, int to) {
    return "{start:" + at(line, from) + ",end:" + at(line, to) + "}";
  }

  private static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  private static JsonObject first(JsonElement array) {
    return array.getAsJsonArray().get(0).getAsJsonObject();
  }

  private static void change(TestClient client, Path file, String range, String text)
      throws IOException {
    client.tell(
        "textDocument/didChange",
        "{textDocument:{uri:'"
            + file.toUri()
            + "',version:2},contentChanges:[{range:"
            + range
            + ",text:'"
            + text
            + "'}]}");
  }

  @Test
  void keepsToTheProtocolAtItsEdges() throws Exception {
    Path part = Files.writeString(folder.resolve("north side.paging"), PART);
    Path main = folder.resolve("main.paging");
    String uri = main.toUri().toString();
    try (var client = new TestClient(folder)) {
      client.call("initialize", "{rootUri:null,capabilities:{}}");
      client.tell("initialized", "{}");
      client.open(uri, MAIN.replace("\n", "\r\n"));
      assertThat(client.diagnostics(uri)).hasSize(1);
      change(client, main, range(1, 11, 999), "Crew }");
      assertThat(client.diagnostics(uri)).isEmpty();

      Files.writeString(part, PART.replace("Crew", "Others"));
      for (int tries = 0; tries < 600 && client.diagnostics(uri).isEmpty(); tries++) {
        Thread.sleep(100);
      }
      assertThat(client.diagnostics(uri).toString()).contains("Crew");

      assertThat(client.call("shutdown", "null").get("result").isJsonNull()).isTrue();
      JsonObject late =
          client.call("textDocument/foldingRange", "{textDocument:{uri:'" + uri + "'}}");
      assertThat(late.getAsJsonObject("error").get("code").getAsInt()).isEqualTo(-32_600);
    }
  }

  @Test
  void servesFilesThatLieInNoWorkspaceFolder() throws Exception {
    Path part = Files.writeString(folder.resolve("north side.paging"), PART);
    Path main = folder.resolve("main.paging");
    String uri = main.toUri().toString();
    try (var client = new TestClient(folder)) {
      assertThat(
              client
                  .call("initialize", "{rootUri:null,capabilities:{}}")
                  .getAsJsonObject("result")
                  .getAsJsonObject("capabilities")
                  .keySet())
          .contains("inlayHintProvider", "renameProvider", "semanticTokensProvider");
      client.tell("initialized", "{}");
      client.open(uri, MAIN);
      assertThat(first(client.diagnostics(uri)).get("code").getAsString())
          .isEqualTo("unknown-name");
      assertThat(first(client.diagnostics(uri)).get("range")).isEqualTo(json(range(1, 11, 15)));
      assertThat(
              first(
                      client.ask(
                          "codeAction",
                          main,
                          ",range:" + range(1, 12, 12) + ",context:{diagnostics:[]}"))
                  .get("edit"))
          .isEqualTo(
              json("{changes:{'" + uri + "':[{range:" + range(1, 11, 15) + ",newText:'Crew'}]}}"));
      change(client, main, range(1, 11, 15), "Crew");
      assertThat(client.diagnostics(uri)).isEmpty();

      navigates(client, main, part);

      client.open(part.toUri().toString(), PART.replace("Crew", "Gone"));
      assertThat(client.diagnostics(uri).toString())
          .as("an import's unsaved text counts")
          .contains("unknown-name");
      client.tell("textDocument/didClose", "{textDocument:{uri:'" + part.toUri() + "'}}");
      assertThat(client.diagnostics(uri)).isEmpty();

      client.open("untitled:Untitled-1", "pager A { two-tone MotC 012 }");
      assertThat(client.diagnostics("untitled:Untitled-1").toString())
          .contains("plan MotC has no 0xx block");

      client.call("shutdown", "null");
      client.tell("exit", "null");
      assertThat(client.exitCode()).isZero();
      assertThat(client.errors()).isEmpty();
    }
  }

  private static void navigates(TestClient client, Path main, Path part) throws Exception {
    String uri = main.toUri().toString();
    String onCrew = ",position:" + at(1, 12);
    assertThat(client.ask("definition", main, onCrew))
        .isEqualTo(json("[{uri:'" + part.toUri() + "',range:" + range(0, 6, 10) + "}]"));
    assertThat(
            client.ask(
                "references",
                part,
                ",position:" + at(0, 7) + ",context:{includeDeclaration:false}"))
        .isEqualTo(json("[{uri:'" + uri + "',range:" + range(1, 11, 15) + "}]"));
    assertThat(
            client
                .ask("rename", main, onCrew + ",newName:'Boat'")
                .getAsJsonObject()
                .getAsJsonObject("changes")
                .keySet())
        .containsExactly(uri, part.toUri().toString());
    assertThat(
            client
                .call(
                    "textDocument/rename",
                    "{textDocument:{uri:'" + uri + "'}" + onCrew + ",newName:'S'}")
                .get("error")
                .toString())
        .contains("is taken");
    assertThat(client.ask("hover", main, onCrew).toString()).contains("410.8, 296.5 Hz");
    assertThat(
            first(client.ask("completion", main, onCrew).getAsJsonObject().get("items"))
                .get("label")
                .getAsString())
        .isEqualTo("Crew");
    assertThat(first(client.ask("inlayHint", part, ",range:" + range(1, 0, 99))).get("position"))
        .isEqualTo(json(at(1, 19)));
    assertThat(first(client.ask("documentSymbol", part, "")).get("name").getAsString())
        .isEqualTo("Crew");
    assertThat(client.ask("foldingRange", part, "")).isEqualTo(json("[{startLine:0,endLine:2}]"));
    assertThat(client.ask("semanticTokens/full", part, "").getAsJsonObject().getAsJsonArray("data"))
        .hasSize(5 * 5);
    assertThat(client.ask("formatting", main, ",options:{tabSize:2,insertSpaces:true}").toString())
        .contains(json(range(1, 5, 7)).toString());
  }

  @Test
  void checksTheUnopenedFilesOfAWorkspaceFolder() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.paging"), "pager {");
    try (var client = new TestClient(folder)) {
      client.call("initialize", "{rootUri:'" + folder.toUri() + "',capabilities:{}}");
      client.tell("initialized", "{}");
      assertThat(client.diagnostics(broken.toUri().toString()).toString()).contains("syntax");
      Files.delete(broken);
      client.tell(
          "workspace/didChangeWatchedFiles", "{changes:[{uri:'" + broken.toUri() + "',type:3}]}");
      assertThat(client.diagnostics(broken.toUri().toString())).isEmpty();
      client.tell("exit", "null");
      assertThat(client.exitCode()).as("exit with no shutdown").isOne();
    }
  }

  @Test
  void answersAndEndsWhenItsInputEnds() {
    String request =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
    assertThat(
            CommandRun.withInput(
                    ("Content-Length: " + request.length() + "\r\n\r\n" + request)
                        .getBytes(StandardCharsets.UTF_8),
                    "lsp")
                .exits(0)
                .out())
        .startsWith("Content-Length")
        .contains("hoverProvider");
  }
}

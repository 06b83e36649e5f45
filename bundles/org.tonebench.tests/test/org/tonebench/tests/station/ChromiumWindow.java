package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.tests.benchmark.StationProcess;

/** A headless Chromium from the PATH, driven through chromedriver by the WebDriver protocol. */
final class ChromiumWindow implements AutoCloseable {
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";
  static final String CONTROL = "\uE009";
  static final String RIGHT = "\uE014";

  private final Process driver;
  private String session;

  ChromiumWindow(Path folder) throws IOException {
    Path log = folder.resolve("chromedriver.log");
    driver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Matcher started = Pattern.compile("successfully on port (\\d+)").matcher("");
      StationProcess.await("chromedriver", () -> started.reset(StationProcess.textOf(log)).find());
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--no-proxy-server",
                  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                  "--window-size=1280,900",
                  "--user-data-dir=" + folder.resolve("profile")));
      // Chromium does not start as root with its sandbox.
      if ("root".equals(System.getProperty("user.name"))) {
        flags.add("--no-sandbox");
      }
      session = "http://127.0.0.1:" + started.group(1) + "/session";
      Map<String, Object> options =
          Map.of("goog:chromeOptions", Map.of("binary", onPath(), "args", flags));
      session +=
          "/"
              + command("", Map.of("capabilities", Map.of("alwaysMatch", options)))
                  .getAsJsonObject()
                  .get("sessionId")
                  .getAsString();
    } catch (RuntimeException | AssertionError e) {
      endDriver();
      throw e;
    }
  }

  void open(String url) {
    command("/url", Map.of("url", url));
  }

  /** The value of a JavaScript expression, as text. A promise is waited for. */
  String value(String expression) {
    return command(
            "/execute/sync",
            Map.of(
                "script",
                "return Promise.resolve(" + expression + ").then(String)",
                "args",
                List.of()))
        .getAsString();
  }

  /** What is shown of an element; empty while it is hidden. */
  String text(String selector) {
    return value(
        "(e => e?.checkVisibility() ? e.innerText : '')(document.querySelector('"
            + selector
            + "'))");
  }

  void awaitText(String selector, String part) {
    StationProcess.await("'" + part + "' in " + selector, () -> text(selector).contains(part));
  }

  /** A real click, which fails where something covers the element. */
  void click(String selector) {
    command(
        elementPath(command("/element", Map.of("using", "css selector", "value", selector)))
            + "/click",
        Map.of());
  }

  /** Presses keys wherever the focus is. Control is held to the end. */
  void type(String keys) {
    List<Map<String, String>> presses = new ArrayList<>();
    for (String key : keys.split("")) {
      presses.add(Map.of("type", "keyDown", "value", key));
      if (!key.equals(CONTROL)) {
        presses.add(Map.of("type", "keyUp", "value", key));
      }
    }
    presses.add(Map.of("type", "keyUp", "value", CONTROL));
    command(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", presses))));
  }

  void becomePhone() {
    command(
        "/goog/cdp/execute",
        Map.of(
            "cmd",
            "Emulation.setDeviceMetricsOverride",
            "params",
            Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", true)));
  }

  /** Leaves a picture in the build's folder, for people to look at. */
  void screenshot(String name) throws IOException {
    String png =
        JsonParser.parseString(StationProcess.call("GET", session + "/screenshot", "").body())
            .getAsJsonObject()
            .get("value")
            .getAsString();
    Files.write(
        Files.createDirectories(Path.of("target")).resolve(name + ".png"),
        Base64.getDecoder().decode(png));
  }

  @Override
  public void close() {
    try {
      StationProcess.call("DELETE", session, "");
    } finally {
      endDriver();
    }
  }

  private void endDriver() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().onExit().join();
  }

  private JsonElement command(String path, Map<String, ?> body) {
    HttpResponse<String> reply =
        StationProcess.call("POST", session + path, new Gson().toJson(body));
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    return JsonParser.parseString(reply.body()).getAsJsonObject().get("value");
  }

  private static String elementPath(JsonElement found) {
    return "/element/"
        + found.getAsJsonObject().entrySet().iterator().next().getValue().getAsString();
  }

  private static String onPath() {
    return Stream.of(String.valueOf(System.getenv("PATH")).split(File.pathSeparator))
        .flatMap(
            place -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("chromium is not on the PATH"))
        .toString();
  }
}

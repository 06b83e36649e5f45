package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.benchmark.DummyRig;
import org.tonebench.tests.benchmark.StationProcess;

/**
 * The dispatcher's panel in Chromium. One browser serves all the steps, since it is slow to start.
 */
class StationPanelTest {
  @Test
  void aDispatcherPagesByKeyboardAndByPhone(@TempDir Path folder) throws IOException {
    Path jar = StationFixture.jar(StationFixture.WARD, folder);
    try (var browser = new ChromiumWindow(folder);
        var rig = new DummyRig()) {
      try (var station =
          new StationProcess(
              jar, folder.resolve("open"), "--http", "0", "--snpp", "0", "--ptt", rig.option())) {
        anotherPageCannotSend(browser, station, folder);
        byKeyboard(browser, station);
        rig.close();
        browser.awaitText("#warning", "rigctld");
        browser.type(
            "porter" + ChromiumWindow.ENTER + ChromiumWindow.CONTROL + ChromiumWindow.ENTER);
        browser.awaitText("#queue", "Porter");
        assertThat(browser.text("#warning")).contains("The station cannot page");
        assertThat(browser.text("#result")).doesNotContain("Sent");
        browser.screenshot("panel-warning");
      }
      browser.awaitText("#warning", "It does not answer");
      Path secret = Files.writeString(folder.resolve("secret"), "sesame\n");
      try (var station =
          new StationProcess(
              jar, folder.resolve("locked"), "--http", "0", "--secret-file", secret.toString())) {
        byPhone(browser, station);
      }
    }
  }

  private static void anotherPageCannotSend(
      ChromiumWindow browser, StationProcess station, Path folder) throws IOException {
    browser.open(
        Files.writeString(folder.resolve("other.html"), "<p>Another site").toUri().toString());
    browser.value(
        """
        Promise.allSettled([
          fetch('%1$s', {method: 'POST', mode: 'no-cors', body: '{"targets": [542]}'}),
          fetch('%1$s', {method: 'POST', headers: {'Content-Type': 'application/json'}, body: '{"targets": [542]}'}),
          fetch('http://127.0.0.1:%2$d/', {method: 'POST', mode: 'no-cors', body: '\\r\\nPAGE 542\\r\\nSEND\\r\\nQUIT\\r\\n'})])"""
            .formatted(station.url("/pages"), station.port("SNPP")));
    assertThat(station.events("accepted")).isEmpty();
  }

  private static void byKeyboard(ChromiumWindow browser, StationProcess station)
      throws IOException {
    browser.open(station.url("/"));
    browser.awaitText("#buttons", "<img src=x onerror=alert(1)>");
    browser.type("charge");
    assertThat(browser.text("#buttons")).contains("Nurse").doesNotContain("Porter");
    browser.type(ChromiumWindow.ENTER + "do" + ChromiumWindow.ENTER + ChromiumWindow.RIGHT + " ");
    assertThat(browser.text("#stack"))
        .containsSubsequence("Nurse", "Door")
        .doesNotContain("Doctor");
    while (!browser.value("document.activeElement.id").equals("message")) {
      browser.type(ChromiumWindow.TAB);
    }
    browser.type("<b>Bed 4</b>" + ChromiumWindow.TAB + " ");
    assertThat(browser.text("#message-hint")).contains("Door");
    browser.screenshot("panel-desktop");
    browser.type(ChromiumWindow.CONTROL + ChromiumWindow.ENTER);
    browser.awaitText("#result", "Sent: Nurse + Door");
    browser.awaitText("#ended", "<b>Bed 4</b>");
    assertThat(station.events("sent"))
        .singleElement()
        .asString()
        .contains("\"targets\":[\"Nurse\",\"Door\"]", "\"priority\":0");
    assertThat(browser.value("document.querySelectorAll('img, b').length")).isEqualTo("0");
    assertThat(
            browser
                .value("performance.getEntriesByType('resource').map(entry => entry.name)")
                .split(","))
        .allMatch(url -> url.startsWith(station.url("/")));
    assertThat(browser.value("document.activeElement.id + ':' + document.activeElement.value"))
        .isEqualTo("filter:");
  }

  private static void byPhone(ChromiumWindow browser, StationProcess station) throws IOException {
    browser.becomePhone();
    browser.open(station.url("/"));
    browser.awaitText("#login", "secret");
    browser.click("#secret");
    browser.type("wrong" + ChromiumWindow.ENTER);
    browser.awaitText("#login", "That is not the secret");
    browser.type("sesame" + ChromiumWindow.ENTER);
    browser.awaitText("#buttons", "Nurse + Doctor");
    browser.click("[data-name=Code]");
    browser.click("[data-name=Porter]");
    browser.screenshot("panel-phone");
    assertThat(browser.value("document.documentElement.scrollWidth")).isEqualTo("375");
    assertThat(
            browser.value(
                "[...document.querySelectorAll('main button')].every(button => button.offsetHeight >= 44)"))
        .isEqualTo("true");
    browser.click("#send");
    browser.awaitText("#result", "Sent: Code + Porter");
    assertThat(station.decoded("POCSAG2400")).contains("1234567", "1234017", "1234008");
  }
}

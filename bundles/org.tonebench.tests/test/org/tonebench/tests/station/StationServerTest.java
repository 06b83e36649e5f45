package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.runtime.transmit.RigctldLink;
import org.tonebench.tests.benchmark.DummyRig;
import org.tonebench.tests.benchmark.StationProcess;

/** The generated jar as a process, with outside clients, a dummy radio and an outside decoder. */
class StationServerTest {
  private static final String LONG_PAGE =
      "{\"targets\": [\"Nurse\"], \"message\": \"" + "long ".repeat(100) + "\"}";
  private static Path jar = Path.of("");

  private @TempDir Path folder = Path.of("");

  @BeforeAll
  static void generate(@TempDir Path shared) throws IOException {
    jar = StationFixture.jar(StationFixture.WARD, shared);
  }

  private static int run(String input, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    return process.onExit().join().exitValue();
  }

  private static void pageBySnpp(StationProcess station) throws IOException {
    String snpp = "127.0.0.1:" + station.port("SNPP");
    assertThat(run("", "sendpage", "-h", snpp, "-p", "542", "-p", "552", "From sendpage")).isZero();
    assertThat(run(".dotted\nsecond\n", "sendpage", "-h", snpp, "-p", "Porter")).isZero();
    assertThat(run("", "sendpage", "-h", snpp, "-n", "-p", "Doctor")).isZero();
    assertThat(run("", "sendpage", "-h", snpp, "-p", "Nobody", "Lost")).isNotZero();
    assertThat(
            run(
                "",
                "perl",
                "-MNet::SNPP",
                "-e",
                """
          $s = Net::SNPP->new('127.0.0.1', Port => $ARGV[0]) or die;
          $s->send(Pager => [542, 123], Message => 'From Perl', Alert => 1, ServiceLevel => 0, Hold => time - 60) or die;
          $s->pager_id('Code') && $s->data(".by DATA\\n") && $s->send && $s->quit or die""",
                String.valueOf(station.port("SNPP"))))
        .isZero();
  }

  @Test
  void realClientsPageAndMultimonReadsTheAir() throws IOException {
    assertThat(Files.size(jar)).isLessThan(2_000_000);
    try (var rig = new DummyRig();
        var station =
            new StationProcess(
                jar,
                folder,
                "--snpp",
                "0",
                "--tap",
                "127.0.0.1:0",
                "--http",
                "0",
                "--ptt",
                rig.option(),
                "--busy",
                "rigctld",
                "--level",
                "-9")) {
      pageBySnpp(station);
      assertThat(StationProcess.exchange(station.port("TAP"), StationProtocolTest.TAP_VECTORS))
          .contains("211")
          .doesNotContain("\u001e", "\u0015");
      HttpResponse<String> posted =
          station.post(
              "{\"targets\": [\"Night desk\"], \"message\": \"Caf\u00e9\", \"priority\": 0}");
      assertThat(posted.statusCode()).isEqualTo(202);
      station
          .process()
          .getOutputStream()
          .write("Night desk From a pipe\n".getBytes(StandardCharsets.UTF_8));
      station.process().getOutputStream().close();

      assertThat(station.awaitSent(12))
          .extracting(line -> line.get("source").getAsString().split(" ")[0])
          .contains("snpp", "tap", "http", "stdin");
      assertThat(
              station
                  .get(
                      "/pages/"
                          + JsonParser.parseString(posted.body())
                              .getAsJsonObject()
                              .get("id")
                              .getAsString())
                  .body())
          .contains("\"state\":\"sent\"");
      assertThat(rig.ask("t")).isEqualTo("0");
      String heard = station.decoded("POCSAG2400").replaceAll(" +Function: \\d +Alpha: +", " ");
      assertThat(heard)
          .contains(
              "1234567 From sendpage",
              "1234008 .dotted<LF>second",
              "1234567 From Perl",
              "1234008 From Perl",
              "1234017 .by DATA",
              "1234008 ABC",
              "1234017 Barn fire",
              "1234567 Barn fire",
              "1234026 A<LF>B",
              "1234026 Cafe",
              "1234026 From a pipe")
          .doesNotContain("Lost");
      assertThat(station.decoded("DTMF").replaceAll("DTMF: |\\s", "")).contains("7101");
    }
  }

  @Test
  void noKillLosesAPageOrLeavesTheRadioKeyed() throws IOException {
    try (var rig = new DummyRig()) {
      String[] options = {"--http", "0", "--ptt", rig.option()};
      try (var station = new StationProcess(jar, folder, options)) {
        station.post(LONG_PAGE);
        station.post(LONG_PAGE);
        station.post(LONG_PAGE.replace("\"Nurse\"", "\"Door\", \"Nurse\""));
        StationProcess.await("the key-up", rig::isKeyed);
      }
      try (var station = new StationProcess(jar, folder, options)) {
        StationProcess.await(
            "the key-up", () -> rig.isKeyed() || station.events("sent").size() == 3);
        station.process().destroy();
        station.process().onExit().join();
        assertThat(rig.ask("t")).isEqualTo("0");
      }
      try (var station = new StationProcess(jar, folder, options)) {
        assertThat(station.awaitSent(3)).hasSize(3).anyMatch(line -> line.has("repeat"));
      }
      rig.ask("T 1");
      try (var station = new StationProcess(jar, folder, options)) {
        assertThat(rig.ask("t")).as("unkeyed at start-up").isEqualTo("0");
        rig.ask("T 1");
        try (var second = new StationProcess(jar, folder, options)) {
          assertThat(second.log()).contains("another station is running");
          assertThat(rig.ask("t")).as("a second station touches nothing").isEqualTo("1");
        }
        assertThat(station.events("sent")).hasSize(3);
      }
    }
  }

  @Test
  void aLostRigctldFailsHealthAndThePageWaitsForIt() throws IOException {
    try (var rig = new DummyRig();
        var station = new StationProcess(jar, folder, "--http", "0", "--ptt", rig.option())) {
      assertThat(station.get("/health").statusCode()).isEqualTo(200);
      rig.close();
      StationProcess.await("the fault", () -> station.get("/health").statusCode() == 503);
      assertThat(station.post("{\"targets\": [542]}").body()).contains("queued", "does not answer");
      assertThat(station.events("sent")).isEmpty();
      assertThat(station.audio()).isEmptyFile();
      rig.restart();
      station.awaitSent(1);
      assertThat(station.get("/health").statusCode()).isEqualTo(200);
    }
  }

  @Test
  void aKeyThatDropsOrARigctldThatGoesMeanwhileIsNoticed() throws IOException {
    try (var rig = new DummyRig()) {
      var link = new RigctldLink(StationProcess.LOOPBACK, rig.port());
      link.set(true);
      link.confirmKeyed();
      rig.ask("T 0");
      assertThatThrownBy(link::confirmKeyed).hasMessageContaining("dropped out");
      link.set(true);
      rig.close();
      rig.restart();
      assertThatThrownBy(link::confirmKeyed).hasMessageContaining("does not answer");
    }
  }

  @Test
  void withNoServerItEndsWithItsInput() throws IOException {
    try (var station = new StationProcess(jar, folder)) {
      try (OutputStream in = station.process().getOutputStream()) {
        in.write("# night\r\n542+123 Bed 4\r\nNobody\r\n".getBytes(StandardCharsets.UTF_16));
      }
      assertThat(station.process().onExit().join().exitValue()).isEqualTo(2);
      assertThat(station.log()).contains("line 3: this encoder pages nobody", "Nurse+Porter");
      assertThat(station.decoded("POCSAG2400").lines().filter(line -> line.contains("Bed 4")))
          .hasSize(2);
    }
  }

  @Test
  void connectionsAndIdleTimeAreLimited() throws IOException {
    List<Socket> held = new ArrayList<>();
    try (var station = new StationProcess(jar, folder, "--snpp", "0", "--idle", "1h")) {
      int port = station.port("SNPP");
      while (held.size() < 64) {
        held.add(new Socket(StationProcess.LOOPBACK, port));
        assertThat(held.get(held.size() - 1).getInputStream().read()).isEqualTo('2');
      }
      assertThat(StationProcess.exchange(port, "")).startsWith("421 Too many connections");
    } finally {
      for (Socket socket : held) {
        socket.close();
      }
    }
    try (var station =
        new StationProcess(
            jar, folder, "--snpp", "0", "--tap", "0", "--http", "0", "--idle", "100ms")) {
      for (String reply : List.of("SNPP 421", "TAP 501", "HTTP 408")) {
        try (var silent = new Socket(StationProcess.LOOPBACK, station.port(reply.split(" ")[0]))) {
          assertThat(new String(silent.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
              .contains(reply.split(" ")[1]);
        }
      }
    }
  }

  /** The address is one that is kept for documentation. It is refused before anything is bound. */
  @Test
  void badOptionsAreRefusedBeforeAnythingIsTouched() throws IOException {
    Map<String, String> refusals =
        Map.of(
            "--snpp 192.0.2.1:4444", "needs a secret",
            "--http 70000", "needs [HOST:]PORT",
            "--ptt serial:x", "--ptt is rigctld:HOST:PORT",
            "--level 3", "from -60 dB to 0 dB",
            "--key-up 1", "not for a station");
    for (Map.Entry<String, String> refusal : refusals.entrySet()) {
      try (var station = new StationProcess(jar, folder, refusal.getKey().split(" "))) {
        assertThat(station.log()).contains(refusal.getValue()).hasLineCount(1);
        assertThat(station.process().waitFor()).isEqualTo(2);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
    assertThat(folder.resolve("journal")).doesNotExist();
  }
}

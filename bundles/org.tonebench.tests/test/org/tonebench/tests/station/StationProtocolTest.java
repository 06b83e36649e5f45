package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.runtime.server.SharedSecret;
import org.tonebench.runtime.server.StationProtocol;

/** The three parsers, on whole sessions in memory. */
class StationProtocolTest {
  private static final String LOGON = "\r\u001bPG1\r";
  private static final String ACK = "\u0006\r";
  private static final String HANG_UP = "\u001b\u0004\r";

  /** Published and hand-worked blocks, with their checksums. The last two are one page. */
  static final String TAP_VECTORS =
      LOGON
          + "\u0002123\rABC\r\u000317;\r"
          + "\u0002542\r\r\u00030;:\r"
          + "\u00021234567\rBarn fire\r\u00034=4\r"
          + "\u00021\rA\u001aJB\r\u0003137\r"
          + "\u0002542\rBarn \u001f26<\r"
          + "\u0002fire\r\u00031;8\r"
          + "\u0004\r";

  private @TempDir Path folder = Path.of("");

  static String post(String headers, String body) {
    return "POST /pages HTTP/1.1\r\n"
        + (headers.contains("Host") ? "" : "Host: 127.0.0.1:8080\r\n")
        + (headers.contains("Type") ? "" : "Content-Type: application/json\r\n")
        + headers
        + "Content-Length: "
        + body.getBytes(StandardCharsets.UTF_8).length
        + "\r\n\r\n"
        + body;
  }

  private static String block(String content, char end) {
    String summed = "\u0002" + content + end;
    int sum = summed.chars().sum();
    return summed
        + (char) ('0' + sum / 256 % 16)
        + (char) ('0' + sum / 16 % 16)
        + (char) ('0' + sum % 16)
        + "\r";
  }

  private static String codes(String replies) {
    return Pattern.compile("(?:^|[\r\n=])([0-9]{3}) ")
        .matcher(replies)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.joining(" "));
  }

  private StationFixture station() {
    return new StationFixture(StationFixture.WARD, folder);
  }

  @Test
  void snppTakesOptionsBeforeOrAfterAndRefusesInItsOwnCodes() throws IOException {
    try (var station = station()) {
      assertThat(
              codes(
                  station.talk(
                      StationProtocol.SNPP,
                      """
          send
          PAGEr Nobody
          page Night desk
          PAGE Night 5
          PAGE 542 1234
          LEVE 12
          MESS
          SUBJ Bed 4
          DATA
          ..one
          .two
          .
          MESS again
          LEVEL 0
          ALER 2
          2WAY
          SEND
          SEND
          PAGE 123
          RESE
          SEND
          QUIT
          """)))
          .isEqualTo(
              "220 503 550 250 550 250 550 550 250 354 250 503 250 550 500 250 503 250 250 503 221");
      assertThat(station.waiting()).containsExactly("Night desk+Nurse: Bed 4: .one\n.two");
      assertThat(station.queue.first(1).get(0).request().priority()).isZero();
    }
  }

  @Test
  void aHoldBeforeAPageIsForThatPageAlone() throws IOException {
    try (var station = station()) {
      assertThat(
              codes(
                  station.talk(
                      StationProtocol.SNPP,
                      "HOLD 261301000000\nHOLD 260301080000 -0600\nPAGE 542\nPAGE 123\nSEND\n"
                          + "PAGE 1\nPAGE 552\nHOLD 260301180000 +5\nSEND\n")))
          .isEqualTo("220 550 250 250 250 250 250 250 250 250");
      assertThat(station.queue.first(9))
          .extracting(
              page ->
                  page.request().targets()
                      + page.request().hold().map(Instant::toString).orElse(""))
          .containsExactly(
              "[Nurse]2026-03-01T14:00:00Z", "[Porter]", "[Night desk, Door]2026-03-01T13:00:00Z");
    }
  }

  @Test
  void snppHasLimits() throws IOException {
    try (var station = station()) {
      assertThat(
              codes(
                  station.talk(
                      StationProtocol.SNPP,
                      "MESS "
                          + "x".repeat(16_001)
                          + "\nDATA\n"
                          + "xxxxxxx\n".repeat(3000)
                          + ".\n"
                          + "x".repeat(70_000)
                          + "\nPAGE 1\n")))
          .isEqualTo("220 550 354 550 421");
      assertThat(codes(station.talk(StationProtocol.SNPP, "PAGE 1\n".repeat(101))))
          .endsWith("250 550");
      assertThat(codes(station.talk(StationProtocol.SNPP, "WHAT\n".repeat(30))))
          .isEqualTo("220" + " 500".repeat(20) + " 421");
      assertThat(station.waiting()).isEmpty();
    }
  }

  @Test
  void tapTakesTheVectorsWithOrWithoutParity() throws IOException {
    byte[] even = TAP_VECTORS.getBytes(StandardCharsets.US_ASCII);
    for (int at = 0; at < even.length; at++) {
      even[at] |= (byte) (Integer.bitCount(even[at]) % 2 << 7);
    }
    try (var station = station()) {
      assertThat(station.talk(StationProtocol.TAP, SharedSecret.NONE, even))
          .matches(
              "ID=110 1\\.8\r"
                  + ACK
                  + "\u001b\\[p\r(211 [ -~]+\r"
                  + ACK
                  + "){6}115 [ -~]+\r"
                  + HANG_UP);
      assertThat(station.waiting())
          .containsExactly(
              "Porter: ABC",
              "Nurse: ",
              "Doctor: Barn fire",
              "Night desk: A\nB",
              "Nurse: Barn fire");
    }
  }

  @Test
  void tapBearsTheKnownDeviationsAndRefusesInItsOwnCodes() throws IOException {
    try (var station = station()) {
      String bad = "\u0002123\rABC\r\u000317:\r";
      String replies =
          station.talk(
              StationProtocol.TAP,
              "\r\n\u001bPG3\r\n\u001bPG1\r\n"
                  + bad
                  + block("123\r\none\r\ntwo\r\n", '\u0003')
                  + block("999\rx\r", '\u0003')
                  + block("\rx\r", '\u0003')
                  + block("542\r", '\u0017')
                  + block("x".repeat(1200) + "\r", '\u0003')
                  + block("x".repeat(5000), '\u0003')
                  + block("542\r", '\u001f')
                  + block("y".repeat(4000), '\u001f').repeat(4)
                  + block("y\r", '\u0003')
                  + bad.repeat(4));
      assertThat(codes(replies))
          .isEqualTo("508 110 514 211 511 510 211 212 513 211 211 211 211 211 517 514 514 514 503");
      assertThat(replies)
          .contains("514 Bad checksum\r\u0015\r", "'999'\r\u001e\r")
          .endsWith(HANG_UP)
          .containsOnlyOnce("ID=");
      assertThat(station.waiting()).hasSize(2).startsWith("Porter: one\ntwo");
    }
  }

  @Test
  void httpRefusesWhatItCannotBeSureOf() throws IOException {
    Map<String, Integer> statuses = new LinkedHashMap<>();
    for (String body :
        List.of(
            "",
            "[]",
            "{\"targets\":[]}",
            "{\"targets\":\"Nurse\"}",
            "{\"targets\":[\"Nurse\",\"nurse\"]}",
            "{\"targets\":[542.5]}",
            "{\"targets\":[1],\"mesage\":\"x\"}",
            "{\"targets\":[1],\"priority\":12}",
            "{\"targets\":[1],\"message\":5}",
            "{\"targets\":[1]} x",
            "{\"targets\":[1],\"targets\":[123]}",
            "{\"targets\":" + "[".repeat(50_000))) {
      statuses.put(post("", body), 400);
    }
    statuses.put(post("", "{\"targets\":[1],\"message\":\"" + "x".repeat(16_001) + "\"}"), 413);
    statuses.put(post("", " ".repeat(200_000)), 413);
    statuses.put(post("A: b\r\n".repeat(70), "{}"), 431);
    statuses.put("GET /" + "x".repeat(9000) + " HTTP/1.1\r\n\r\n", 414);
    statuses.put("GET /pages/none HTTP/1.0\r\n\r\n", 404);
    statuses.put("GET /../panel.js HTTP/1.0\r\n\r\n", 404);
    statuses.put("OPTIONS /pages HTTP/1.1\r\n\r\n", 405);
    try (var station = station()) {
      for (Map.Entry<String, Integer> request : statuses.entrySet()) {
        assertThat(station.talk(StationProtocol.HTTP, request.getKey()))
            .as("%.200s", request.getKey())
            .startsWith("HTTP/1.1 " + request.getValue())
            .contains("{\"error\":");
      }
      assertThat(station.waiting()).isEmpty();
      assertThat(
              station.talk(
                  StationProtocol.HTTP,
                  "POST /pages HTTP/1.1\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\nExpect: 100-continue\r\n\r\n"
                      + "a\r\n{\"targets\"\r\n18\r\n:[542],\"message\":\"a\\tb\"}\r\n0\r\n\r\n"))
          .startsWith("HTTP/1.1 100")
          .contains("HTTP/1.1 202");
      station.talk(StationProtocol.HTTP, post("", "{\"targets\":[123],\"priority\":\"0\"}"));
      assertThat(station.waiting()).containsExactly("Porter: ", "Nurse: a\tb");
    }
  }

  @Test
  void anotherSitesPageCannotPageThroughAnyPort() throws IOException {
    String body = "{\"targets\":[542]}";
    try (var station = station()) {
      for (String header :
          List.of(
              "Origin: http://other.example",
              "Origin: null",
              "Origin: http://127.0.0.1:8081",
              "Sec-Fetch-Site: cross-site",
              "Host: other.example:8080\r\nOrigin: http://other.example:8080",
              "Host: 127.0.0.1.other.example",
              "Content-Type: text/plain")) {
        assertThat(station.talk(StationProtocol.HTTP, post(header + "\r\n", body)))
            .as(header)
            .matches("(?s)HTTP/1.1 (403|415).*");
      }
      assertThat(station.talk(StationProtocol.SNPP, post("", "\r\nPAGE 542\r\nSEND\r\n")))
          .endsWith("421 This is SNPP, not HTTP\r\n");
      assertThat(station.talk(StationProtocol.TAP, post("", TAP_VECTORS))).endsWith(HANG_UP);
      assertThat(station.waiting()).isEmpty();
      assertThat(
              station.talk(StationProtocol.HTTP, post("Origin: http://127.0.0.1:8080\r\n", body)))
          .startsWith("HTTP/1.1 202");
    }
  }

  @Test
  void withASecretEachProtocolAsksForIt() throws IOException {
    SharedSecret secret =
        SharedSecret.in(Files.writeString(folder.resolve("secret"), "\uFEFFsesame\r\n"));
    try (var station = station()) {
      for (String given : List.of("", "sesam", "sesame")) {
        for (Map.Entry<StationProtocol, String> session :
            List.of(
                Map.entry(StationProtocol.SNPP, "LOGI ward " + given + "\nPAGE 542\nSEND\n"),
                Map.entry(StationProtocol.SNPP, "PAGE 542 " + given + "\nSEND\n"),
                Map.entry(
                    StationProtocol.TAP, "\r\u001bPG1" + given + "\r" + block("542\r\r", '\u0003')),
                Map.entry(
                    StationProtocol.HTTP,
                    post("Authorization: Bearer " + given + "\r\n", "{\"targets\":[542]}")))) {
          station.talk(
              session.getKey(), secret, session.getValue().getBytes(StandardCharsets.UTF_8));
        }
        assertThat(station.waiting()).as(given).hasSize(given.equals("sesame") ? 4 : 0);
      }
      assertThat(
              station.talk(
                  StationProtocol.HTTP,
                  secret,
                  "GET /pages HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8)))
          .startsWith("HTTP/1.1 401");
      assertThat(
              station.talk(
                  StationProtocol.HTTP,
                  secret,
                  "GET /health HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8)))
          .endsWith("{\"ok\":true}\n");
      assertThat(station.journal().toString()).doesNotContain("sesame");
    }
  }

  /**
   * Whatever comes in, the replies are of the protocol, and exactly the acknowledged pages wait.
   */
  @Test
  void mutatedSessionsBreakNoParser() throws IOException {
    var random = new Random(17);
    String json =
        "{\"targets\": [\"Nurse\", 123], \"message\": \"a\\u00e9\\n\", \"priority\": 1e0}";
    try (var station = station()) {
      fuzz(
          station,
          StationProtocol.SNPP,
          "([0-9]{3} [ -~]*\r\n)+",
          "250 Queued as|(?<=[0-9a-f]{16}) [0-9a-f]{16}",
          () ->
              mutated(
                  "LOGI a b\r\nLEVE 1\r\nHOLD 260115080000 +0000\r\nPAGE 542\r\nPAGE Code 7\r\nSUBJ s\r\nDATA\r\n..é\r\n.\r\nSEND\r\nHELP\r\nQUIT\r\n",
                  random));
      fuzz(
          station,
          StationProtocol.TAP,
          "(ID=|[0-9]{3} [ -~]*\r|[\u0006\u0015\u001e]\r|\u001b\\[p\r|" + HANG_UP + ")*",
          "ueued as",
          () ->
              random.nextBoolean()
                  ? mutated(TAP_VECTORS.substring(0, 40), random)
                  : LOGON + block(mutated("542\rA\u001aJB\r", random), '\u0003'));
      fuzz(
          station,
          StationProtocol.HTTP,
          "(?s)|HTTP/1\\.1 [24][0-9]{2} [ -~]+\r\n([ -~]+\r\n)+\r\n\\{[^\n]*\\}\n",
          "^HTTP/1.1 202",
          () ->
              random.nextBoolean()
                  ? mutated(post("", json), random)
                  : post("", mutated(json, random)));
      assertThat(station.journal()).isNotEmpty();
    }
  }

  private static void fuzz(
      StationFixture station,
      StationProtocol protocol,
      String replies,
      String acknowledgement,
      Supplier<String> sessions)
      throws IOException {
    int rounds = 1500;
    int accepted = 0;
    for (int round = 0; round < rounds; round++) {
      String input = sessions.get();
      int before = station.queue.size();
      String output =
          station.talk(protocol, SharedSecret.NONE, input.getBytes(StandardCharsets.ISO_8859_1));
      int added = station.queue.size() - before;
      assertThat(output).as(input).matches(replies);
      assertThat(Pattern.compile(acknowledgement).matcher(output).results())
          .as(input)
          .hasSize(added);
      accepted += added > 0 ? 1 : 0;
    }
    assertThat(accepted).as("%s sessions that paged", protocol).isBetween(20, rounds - 20);
    station.now = station.now.plus(Duration.ofDays(40_000));
    station.queue.tidy();
  }

  private static String mutated(String session, Random random) {
    var text = new StringBuilder(session);
    for (int edits = 1 + random.nextInt(1 + random.nextInt(8));
        edits > 0 && !text.isEmpty();
        edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(4)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        default -> text.insert(at, session.charAt(random.nextInt(session.length())));
      }
    }
    return text.toString();
  }
}

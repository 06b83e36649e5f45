package org.tonebench.tests.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.path.PathFinding;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Severity;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.TestSystems;

/** Over any path, who is predicted to alert is who alerts on the audio, and check says so. */
class PathAgreementTest {
  private static final int SYSTEMS = Integer.getInteger("path.systems", 40);

  @Test
  void predictionAudioAndFindingsAgree() {
    int slept = 0;
    int woke = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      String text = system(new Random(7919L * seed));
      ResolvedSystem resolved = TestSystems.resolved(text);
      List<Finding> findings = SystemChecks.run(resolved);
      for (PagingTarget target : resolved.targets()) {
        Transmission sent = target.transmission("");
        List<String> heard = resolved.pagerPopulation().alertedByAudio(target.channel(), sent);
        Reception predicted = RadioLink.predict(sent);
        assertThat(heard)
            .as(target.name() + " in " + text)
            .isEqualTo(
                PagerPopulation.names(
                    resolved.monitoredAddresses().stream()
                        .filter(one -> one.answers(predicted))
                        .toList()));
        if (!heard.equals(List.of(target.name()))) {
          slept += heard.contains(target.name()) ? 0 : 1;
          woke += heard.size() > 1 ? 1 : 0;
          assertThat(findings)
              .as(target.name() + " in " + text)
              .anyMatch(
                  finding ->
                      finding.severity() != Severity.INFO
                          && finding.kind() != PathFinding.WEAK_TONE
                          && finding.subjects().contains(target.name()));
        }
      }
    }
    assertThat(slept).isPositive();
    assertThat(woke).isPositive();
  }

  private static String system(Random random) {
    var text = new StringBuilder("channel Air { frequency 154.43 MHz ");
    text.append(pick(random, "", "guard 100.0 Hz ", "guard dcs 023 "))
        .append(
            pick(random, "", "", "", "vocoder p25 ", "vocoder p25-phase1 ", "vocoder p25-phase2 "))
        .append("path { ")
        .append(pick(random, "", "high-pass 300 Hz ", "high-pass 420 Hz "))
        .append(pick(random, "", "low-pass 3000 Hz ", "low-pass 2000 Hz "))
        .append(pick(random, "", "notch 2175 Hz ", "notch 1477 Hz "))
        .append(pick(random, "", "", "tilt -6 dB ", "tilt 6 dB ", "tilt 2 dB "))
        .append(
            pick(
                random,
                "",
                "",
                "",
                "opens-after 0.01 s ",
                "opens-after 0.25 s ",
                "opens-after 0.9 s "))
        .append("} }\n");
    int first = 280 + random.nextInt(2800);
    int second = 280 + random.nextInt(2800);
    List<String> addresses =
        List.of(
            "two-tone " + first + " Hz " + second + " Hz",
            "two-tone " + (first + pick(random, 14, 40, 55)) + " Hz " + second + " Hz",
            pick(
                random,
                "five-tone ZVEI " + (10_000 + random.nextInt(90_000)),
                "five-tone CCIR " + (10_000 + random.nextInt(90_000)),
                "dtmf \"" + (1000 + random.nextInt(9000)) + "\"",
                "pocsag " + (1000 + random.nextInt(900_000)),
                "golay 123456 function 5",
                "long-tone " + (280 + random.nextInt(2800)) + " Hz"));
    for (int at = 0; at < addresses.size(); at++) {
      text.append(
          "pager P" + at + " { " + addresses.get(at) + pick(random, "", "", " analog") + " }\n");
    }
    return text.toString();
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

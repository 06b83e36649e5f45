package org.tonebench.tests.material;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.track.ToneDetail;

/**
 * How the decoder did on some hard recordings. Each mistake is a line with its seed and its time.
 *
 * @param invented pages that were not sent, or not so, and have no mark
 * @param doubted the same, but marked as doubtful
 */
public record MaterialScore(
    int sent, List<String> missed, List<String> invented, List<String> doubted) {
  public static MaterialScore of(long firstSeed, int recordings, boolean pages) throws IOException {
    int sent = 0;
    List<String> missed = new ArrayList<>();
    List<String> invented = new ArrayList<>();
    List<String> doubted = new ArrayList<>();
    for (long seed = firstSeed; seed < firstSeed + recordings; seed++) {
      var recording = new HardRecording(seed, pages);
      List<HeardPage> heard = recording.heard();
      sent += recording.sent().size();
      for (SentPage page : recording.sent()) {
        if (heard.stream().noneMatch(page::isHeardAs)) {
          missed.add(seed + ": " + page + " in " + recording.contentAt(page.start()));
        }
      }
      for (HeardPage page : heard) {
        if (recording.sent().stream().noneMatch(one -> one.isHeardAs(page))) {
          double start = page.start().toMillis() / 1e3;
          boolean marked =
              ToneDetail.of(page).filter(detail -> !detail.doubts().isEmpty()).isPresent();
          (marked ? doubted : invented)
              .add(
                  seed
                      + ": "
                      + page.page().code().text()
                      + " at "
                      + start
                      + " s in "
                      + recording.contentAt(start));
        }
      }
    }
    return new MaterialScore(sent, missed, invented, doubted);
  }

  public int found() {
    return sent - missed.size();
  }
}

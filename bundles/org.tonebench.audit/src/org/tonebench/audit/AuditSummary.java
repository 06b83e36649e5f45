package org.tonebench.audit;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.audit.path.PathProposal;
import org.tonebench.audit.verdict.PageNotes;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.text.PageText;

/**
 * What an audit knows once the recording has ended.
 *
 * @param verdicts how many pages got each verdict
 * @param missing the names of the targets that were never heard
 * @param strangeCodes the codes that belong to nobody, each once
 * @param clock the offset, in percent, that most pages share on all their tones
 * @param warning what was wrong with the audio file
 */
public record AuditSummary(
    Duration length,
    Map<PageVerdict, Long> verdicts,
    List<String> missing,
    List<StrangeCode> strangeCodes,
    OptionalDouble clock,
    List<PathProposal> paths,
    Optional<String> warning) {
  /** A code that belongs to nobody, with the time when it was first heard. */
  public record StrangeCode(String text, Duration first, int count) {}

  public long count(PageVerdict verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }

  /** {@code 3 pages in 0:21.00: 2 pass, 1 fail}. */
  public String headline() {
    long pages = verdicts.values().stream().mapToLong(count -> count).sum();
    String counts =
        Stream.of(PageVerdict.PASS, PageVerdict.MARGINAL, PageVerdict.FAIL, PageVerdict.UNKNOWN)
            .filter(verdict -> count(verdict) > 0)
            .map(verdict -> count(verdict) + " " + verdict.word())
            .collect(Collectors.joining(", "));
    return pages == 0
        ? "no pages in " + PageText.clock(length) + ", so nothing is proved"
        : EnglishText.count(pages, "page") + " in " + PageText.clock(length) + ": " + counts;
  }

  /** The clause about a clock that is noticeably off. */
  public Optional<String> clockText() {
    return clock.stream()
        .filter(offset -> Math.abs(offset) >= PageNotes.NOTICEABLE)
        .mapToObj(offset -> PageNotes.clock("the tones are ", offset))
        .findFirst();
  }
}

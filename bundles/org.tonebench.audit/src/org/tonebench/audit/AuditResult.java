package org.tonebench.audit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.recording.Recording;
import org.tonebench.recording.spectrogram.SpectrogramPng;

/** A whole audit, with its pages in order of time. */
public record AuditResult(
    AuditScope scope, List<AuditedPage> pages, List<TestTones> testTones, AuditSummary summary) {
  public AuditResult {
    pages = pages.stream().sorted(Comparator.comparing(AuditedPage::start)).toList();
    testTones = List.copyOf(testTones);
  }

  /** Audits a recording and keeps every page. {@code watcher} sees the audit as it goes. */
  public static AuditResult of(Recording recording, AuditScope scope, AuditListener watcher) {
    List<AuditedPage> pages = new ArrayList<>();
    List<TestTones> tests = new ArrayList<>();
    AuditSummary summary =
        RecordingAudit.run(
            recording,
            scope,
            new AuditListener() {
              @Override
              public void page(AuditedPage page) {
                pages.add(page);
                watcher.page(page);
              }

              @Override
              public void testTones(TestTones tones) {
                tests.add(tones);
                watcher.testTones(tones);
              }

              @Override
              public void scanned(float[][] block, int count, Duration time) {
                watcher.scanned(block, count, time);
              }
            });
    return new AuditResult(scope, pages, tests, summary);
  }

  /** The verdicts and the test tones as marks for a spectrogram, in order of time. */
  public List<SpectrogramPng.MarkedSpan> marks() {
    return Stream.concat(
            pages.stream().map(AuditedPage::mark), testTones.stream().map(TestTones::mark))
        .sorted(Comparator.comparing(SpectrogramPng.MarkedSpan::start))
        .toList();
  }
}

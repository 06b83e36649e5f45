package org.tonebench.cli.audit;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.AuditSummary;
import org.tonebench.audit.TestTones;
import org.tonebench.audit.journal.JournalCheck;
import org.tonebench.audit.journal.JournalledRequest;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.base.Decimals;
import org.tonebench.cli.audio.PageJson;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.recording.measure.AudioQuality;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.air.Guard;

/** An audit as one JSON object. */
public final class AuditJson {
  private AuditJson() {}

  public static JsonObject of(AuditResult audit, Optional<JournalCheck> journal) {
    AuditSummary summary = audit.summary();
    return JsonValues.object(
        "pages", audit.pages().stream().map(AuditJson::page).toList(),
        "missing", summary.missing(),
        "unknown",
            summary.strangeCodes().stream()
                .map(
                    code ->
                        JsonValues.object(
                            "text", code.text(), "start", code.first(), "count", code.count()))
                .toList(),
        "clock", rounded(summary.clock(), 3),
        "testTones", audit.testTones().stream().map(AuditJson::testTones).toList(),
        "paths",
            summary.paths().stream()
                .map(
                    path ->
                        JsonValues.object(
                            "channel",
                            path.channel().map(one -> one.getName()),
                            "text",
                            path.text(),
                            "notes",
                            path.notes()))
                .toList(),
        "journal", journal.map(check -> check.outcomes().stream().map(AuditJson::request).toList()),
        "length", summary.length(),
        "warning", summary.warning());
  }

  private static JsonObject page(AuditedPage page) {
    return withQuality(
        JsonValues.object(
            "start", page.start(),
            "length", page.end().minus(page.start()),
            "target", page.target().map(PagingTarget::name),
            "verdict", page.verdict().word(),
            "reasons", page.reasons(),
            "notes", page.notes(),
            "text", page.heardText(),
            "message", Optional.of(page.message()).filter(message -> !message.isEmpty()),
            "guard", page.measured().guard().map(Guard::text),
            "alerted", page.alerted(),
            "slept", page.slept(),
            "woke", page.woke(),
            "offsets", page.offsets().stream().map(offset -> rounded(offset, 3)).toList(),
            "lengths", page.lengths(),
            "baudOffset",
                page.measured().quality().flatMap(quality -> rounded(quality.baudOffset(), 3))),
        page.measured());
  }

  private static JsonObject testTones(TestTones tones) {
    return withQuality(
        JsonValues.object(
            "start", tones.measured().start(),
            "offsets", tones.offsets().stream().map(offset -> rounded(offset, 3)).toList(),
            "alerted", tones.alerted()),
        tones.measured());
  }

  private static JsonObject withQuality(JsonObject json, MeasuredPage measured) {
    Optional<AudioQuality> quality = measured.quality();
    return PageJson.addAll(
        json,
        JsonValues.object(
            "tones",
                measured.allTones().stream()
                    .map(reading -> rounded(reading.tone().frequency().hertz(), 2))
                    .toList(),
            "levels",
                measured.allTones().stream()
                    .map(reading -> reading.level().map(AuditJson::rounded))
                    .toList(),
            "level", quality.map(AudioQuality::level).map(AuditJson::rounded),
            "twist", measured.twist().map(AuditJson::rounded),
            "snr", quality.flatMap(AudioQuality::snr).map(AuditJson::rounded),
            "clipping", quality.map(known -> rounded(known.clipping(), 1)),
            "distortion", quality.flatMap(known -> rounded(known.distortion(), 1))));
  }

  private static JsonObject request(JournalCheck.RequestOutcome outcome) {
    JournalledRequest request = outcome.request();
    return JsonValues.object(
        "id", request.id(),
        "time", request.time(),
        "event", request.event(),
        "targets", request.targets(),
        "heard", outcome.isHeard(),
        "start", outcome.pages().stream().findFirst().map(AuditedPage::start),
        "unheard", outcome.unheard());
  }

  private static BigDecimal rounded(Decibels level) {
    return rounded(level.value(), 1);
  }

  private static Optional<BigDecimal> rounded(OptionalDouble value, int decimals) {
    return value.stream().mapToObj(known -> rounded(known, decimals)).findFirst();
  }

  private static BigDecimal rounded(double value, int decimals) {
    return Decimals.rounded(value, 1, decimals);
  }
}

package org.tonebench.dsl.ide.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tonebench.analysis.check.PlanFinding;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;

/** Spares the user a second fix, where the first one writes {@code auto}. */
public final class CompletedFixes {
  private static final String AUTO = "auto";

  private CompletedFixes() {}

  /**
   * The same fix with the safe code in place of its {@code auto}, if it has one and a code is left.
   * It checks the changed system, so it is for a fix that the user is about to see.
   */
  public static TextFix of(TextFix fix, ParsedSystem parsed, Map<Path, String> unsaved) {
    if (fix.changes().size() != 1 || !fix.changes().get(0).text().contains(" " + AUTO)) {
      return fix;
    }
    TextFix.TextChange written = fix.changes().get(0);
    ParsedSystem after = TextAnalyser.parse(fix.applyTo(parsed.text()), parsed.path(), unsaved);
    var inserted = new TextSpan(written.offset(), written.text().length());
    return after.diagnostics().stream()
        .filter(
            finding ->
                finding.code().equals(PlanFinding.AUTO_CODE.code())
                    && finding.file().equals(parsed.path().toString())
                    && inserted.touches(finding.offset()))
        .flatMap(finding -> finding.fixes().stream())
        .findFirst()
        .map(
            code -> {
              String both = code.applyTo(after.text());
              String text =
                  both.substring(
                      written.offset(), inserted.end() + both.length() - after.text().length());
              return new TextFix(
                  fix.title().replaceFirst("(.*) the address .*", "$1")
                      + " the safe address "
                      + text.strip(),
                  List.of(new TextFix.TextChange(written.offset(), written.length(), text)));
            })
        .orElse(fix);
  }
}

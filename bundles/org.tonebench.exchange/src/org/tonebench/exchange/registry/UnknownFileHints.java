package org.tonebench.exchange.registry;

import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.detector.JsonInput;

/** Says why a file is of no kind that can be imported. */
final class UnknownFileHints {
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^\\h*(system\\h+\"|(pager|channel|encoder|group)\\h[^\\n,;]*\\{)");

  private static final Pattern XML =
      Pattern.compile("(?i)\\s*+<(\\?xml|!doctype|!--|html|table|[\\w:]++[^<>]*+>\\s*+<)");
  private static final int LONGEST_ROW = 10_000;

  private UnknownFileHints() {}

  static boolean isXml(ImportInput input) {
    return input.isText() && XML.matcher(input.text()).lookingAt();
  }

  static Refusal refusal(ImportInput input) {
    if (input.isFolder()) {
      return input.refusal("is a folder that holds no encoder's settings");
    }
    if (input.head().isEmpty()) {
      return input.refusal("is empty");
    }
    if (JsonInput.isJson(input)) {
      return input.refusal("is JSON, but not iCAD's or fd-tone-notify's list of detectors");
    }
    if (isXml(input)) {
      return input.refusal(
          "is XML or HTML, but not a model that Tonebench exported; save a table as CSV or XLSX");
    }
    // Square waves can pass for text, but have no lines.
    if (!input.isText() || input.text().lines().findFirst().orElse("").length() > LONGEST_ROW) {
      return input.refusal(
          "is not text, an XLSX workbook or WAV, FLAC, MP3 or Ogg audio; if it holds raw 16-bit samples, give their --rate");
    }
    if (DECLARATION.matcher(input.text()).find()) {
      return input.refusal(
          "is already in Tonebench's language; a system takes it in with an import line");
    }
    return input.refusal(
        "is not a kind of file that can be imported. If it is a list: "
            + ListHeader.whyNone(input));
  }
}

package org.tonebench.exchange.registry;

import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.column.ListHeader;

/** Says why a file is of no kind that can be imported. */
final class UnknownFileHints {
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^\\h*(system\\h+\"|(pager|channel|encoder|group)\\h[^\\n,;]*\\{)");

  private static final int LONGEST_ROW = 10_000;

  private UnknownFileHints() {}

  static Refusal refusal(ImportInput input) {
    if (input.isFolder()) {
      return input.refusal("is a folder that holds no encoder's settings");
    }
    if (input.head().isEmpty()) {
      return input.refusal("is empty");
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

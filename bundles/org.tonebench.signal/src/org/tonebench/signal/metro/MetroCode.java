package org.tonebench.signal.metro;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;

/** A Motorola Metro address: six digits, tone only. */
public record MetroCode(String digits) implements PagerCode {
  public static final String FORMAT = "metro";

  private static final Pattern DIGITS = Pattern.compile("[0-9]{6}");
  private static final String NO_AUDIO =
      "Motorola Metro has no audio here: its bit rate and coding are not public, so it is only"
          + " simulated by address";

  public MetroCode {
    if (!DIGITS.matcher(digits).matches()) {
      throw new Refusal("a Metro address has six digits, not '" + digits + "'");
    }
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT + " " + digits;
  }

  @Override
  public Optional<String> whyNoAudio() {
    return Optional.of(NO_AUDIO);
  }

  @Override
  public Signal signal(String message) {
    throw new Refusal(NO_AUDIO);
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return heard.pages().stream().anyMatch(page -> equals(page.page().code()));
  }

  @Override
  public List<CodeSignature> signatures() {
    return List.of(new CodeSignature.SymbolSignature(FORMAT, digits));
  }
}

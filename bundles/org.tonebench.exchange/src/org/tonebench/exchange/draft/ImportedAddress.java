package org.tonebench.exchange.draft;

import java.util.List;
import java.util.stream.Collectors;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.twotone.TimedCode;

/** An address that was read. */
public sealed interface ImportedAddress {
  /** In the language, with tones as they were given. Equal for two that are written alike. */
  String key();

  /** A request for a safe code of the same format, plan and options. */
  ImportedAddress auto();

  default boolean isAuto() {
    return key().contains(" auto") && key().matches(".* auto( .*)?");
  }

  /**
   * In the language's syntax, as far as the file can be trusted.
   *
   * @param tones those that the file gives beside it, to be compared; or none
   */
  record WrittenAddress(String text, List<Frequency> tones) implements ImportedAddress {
    public WrittenAddress(String text) {
      this(text, List.of());
    }

    @Override
    public String key() {
      return text;
    }

    @Override
    public ImportedAddress auto() {
      if (isAuto()) {
        return new WrittenAddress(text);
      }
      String rest = text.replaceFirst(" function \\w+", "");
      if (rest.matches("\\S+-tone [\\d.]+ ?k?Hz.*")) {
        return anyPair(rest.contains(" timing ") ? rest.replaceFirst(".* timing ", "") : "");
      }
      return new WrittenAddress(
          rest.replaceFirst("(?<= )(\"[^\"]*\"|\\d[-\\w]*+)(?![.]| k?Hz)", "auto"));
    }
  }

  /**
   * One tone or two, to be named by a capcode where the charts have one.
   *
   * @param timing as it is written; empty for the default
   * @param digits the capcode that the file gives, with no plan; or empty
   * @param measured whether the tones were heard, and so may be a little off the chart's
   */
  record ToneAddress(List<Frequency> tones, String timing, String digits, boolean measured)
      implements ImportedAddress {
    @Override
    public String key() {
      return TimedCode.keywordFor(tones.size())
          + tones.stream().map(tone -> " " + tone).collect(Collectors.joining())
          + (timing.isEmpty() ? "" : " timing " + timing);
    }

    @Override
    public ImportedAddress auto() {
      return anyPair(timing);
    }
  }

  /** A request for a safe pair of any tones; an empty {@code timing} is the default. */
  static ImportedAddress anyPair(String timing) {
    return new WrittenAddress(
        TimedCode.keywordFor(2) + " auto" + (timing.isEmpty() ? "" : " timing " + timing));
  }
}

package org.tonebench.dsl.ide.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.path.AudioFilter;
import org.tonebench.signal.path.RadioPath;

/** Says what the words of a channel and its radio path mean, and what the path does. */
public final class ChannelHelp {
  /** The rules of the grammar whose keywords have a meaning here. */
  private static final Set<String> RULES = Set.of("Channel", "ChannelPath", "Vocoder");

  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry("frequency", "The carrier. Channels on one frequency hear each other."),
          Map.entry(
              "guard", "The CTCSS tone or DCS code that the transmitter sends under tone pages."),
          Map.entry(
              "bandwidth", "12.5 kHz, 20 kHz or 25 kHz. The sheet gives the deviations for it."),
          Map.entry(
              "vocoder",
              "Replaces each tone by the standard frequency of its group, and passes no data."),
          Map.entry(
              "p25", "P25 of either phase. Both are checked, and merged tones are a warning."),
          Map.entry(
              "p25-phase1", "FDMA: 72 groups, 31.25 or 62.5 Hz wide. Merged tones are an error."),
          Map.entry("p25-phase2", "TDMA: 91 groups, 31.25 Hz wide. Merged tones are an error."),
          Map.entry("path", "What happens to audio between the encoder and the pagers."),
          Map.entry(
              "high-pass",
              "The path weakens the tones below this frequency, where it is 3 dB down."),
          Map.entry(
              "low-pass",
              "The path weakens the tones above this frequency, where it is 3 dB down."),
          Map.entry("high-pass-order", order(AudioFilter.HighPass.USUAL_ORDER)),
          Map.entry("low-pass-order", order(AudioFilter.LowPass.USUAL_ORDER)),
          Map.entry(
              "notch", "The path takes out this tone, as a tone remote control does at 2175 Hz."),
          Map.entry(
              "notch-width",
              "The width of the notch at 3 dB. "
                  + AudioFilter.NotchFilter.USUAL_WIDTH
                  + " is assumed."),
          Map.entry("tilt", "The dB by which the level rises with each octave, from -12 to 12."),
          Map.entry(
              "opens-after",
              "How long after the key-up the path begins to pass audio. A key-up delay makes up for it."),
          Map.entry(
              "loss-limit",
              "The loss that a pager bears. " + RadioPath.USUAL_LOSS_LIMIT + " is assumed."));

  private ChannelHelp() {}

  /** The meaning of a keyword of the grammar, if it is one of a channel's. */
  public static Optional<String> meaningOf(AbstractElement element) {
    return element instanceof Keyword keyword
            && RULES.contains(GrammarUtil.containingRule(keyword).getName())
        ? Optional.ofNullable(MEANINGS.get(keyword.getValue()))
        : Optional.empty();
  }

  /** The hover of a word that is such a keyword. */
  static Optional<List<String>> at(INode word) {
    EObject element = word.getGrammarElement();
    return (element instanceof EnumLiteralDeclaration literal ? literal.getLiteral() : element)
            instanceof AbstractElement keyword
        ? meaningOf(keyword).map(meaning -> List.of(word.getText(), meaning))
        : Optional.empty();
  }

  /** A line for each thing that a channel's path does; none for a wire. */
  static List<String> lines(Channel channel) {
    RadioPath path = ChannelPaths.of(Optional.of(channel));
    List<String> lines = new ArrayList<>();
    ChannelPaths.width(Optional.of(channel))
        .ifPresent(
            width ->
                lines.add(
                    "A "
                        + width.text()
                        + " channel allows a deviation of "
                        + width.peakDeviation()));
    if (!path.isWire()) {
      lines.add("Path: " + path.text());
    }
    path.filters()
        .forEach(
            filter -> lines.add("The " + filter.keyword() + " is taken to be " + filter.shape()));
    return lines;
  }

  private static String order(int usual) {
    return "How steep the filter is: 6 dB an octave for each order. " + usual + " is assumed.";
  }
}

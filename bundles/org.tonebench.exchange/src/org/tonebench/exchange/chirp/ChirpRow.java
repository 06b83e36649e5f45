package org.tonebench.exchange.chirp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.guard.Ctcss;
import org.tonebench.signal.guard.Dcs;

/** One row of a CHIRP list; {@code cells} gives each by its heading in lower case. */
record ChirpRow(UnaryOperator<String> cells) {
  ImportedChannel channel(Consumer<ExchangeNote> notes) {
    if (cell("frequency").isEmpty()) {
      throw new Refusal("there is no frequency");
    }
    Frequency frequency = CellNumbers.carrier(cell("frequency"));
    if (!cell("mode").matches("(?i)|n?fm|p25|auto")) {
      notes.accept(
          ExchangeNote.warning(
              "its mode "
                  + SystemDraft.excerpt(cell("mode"))
                  + " is not one that pagers use; the channel is checked as FM"));
    }
    Optional<Guard> guard = receivedGuard(notes);
    return ImportedChannel.of(
        cell("name"),
        Optional.of(frequency),
        guard,
        plainMode().equals("NFM"),
        plainMode().equals("P25"));
  }

  /** The nearest of the modes that a channel can have. */
  String plainMode() {
    String mode = cell("mode").toUpperCase(Locale.ROOT);
    return List.of("NFM", "P25").contains(mode) ? mode : "FM";
  }

  Optional<Guard> receivedGuard(Consumer<ExchangeNote> notes) {
    Optional<Guard> guard = Optional.empty();
    try {
      guard = guard(notes);
    } catch (Refusal refusal) {
      notes.accept(ExchangeNote.warning("its guard was not read: " + refusal.reason()));
    }
    return guard;
  }

  /** The cells of the modes that are not chosen still hold values, which mean nothing. */
  private Optional<Guard> guard(Consumer<ExchangeNote> notes) {
    return switch (cell("tone").toLowerCase(Locale.ROOT)) {
      case "" -> Optional.empty();
      case "tone" -> either(side("tone", "rtonefreq", "dtcscode", 0), Optional.empty(), notes);
      case "tsql" -> side("tone", "ctonefreq", "dtcscode", 1);
      case "dtcs" ->
          either(side("dtcs", "", "dtcscode", 0), side("dtcs", "", "dtcscode", 1), notes);
      case "cross" -> cross(notes);
      default ->
          throw new Refusal(
              "the tone mode "
                  + SystemDraft.excerpt(cell("tone"))
                  + " is not Tone, TSQL, DTCS or Cross");
    };
  }

  private Optional<Guard> cross(Consumer<ExchangeNote> notes) {
    String mode = cell("crossmode").isEmpty() ? "Tone->Tone" : cell("crossmode");
    String[] sides = mode.toLowerCase(Locale.ROOT).replaceAll("\\h", "").split("->", -1);
    if (sides.length != 2 || !List.of("", "tone", "dtcs").containsAll(List.of(sides))) {
      throw new Refusal(SystemDraft.excerpt(mode) + " is not a cross mode");
    }
    return either(
        side(sides[0], "rtonefreq", "dtcscode", 0),
        side(sides[1], "ctonefreq", cell("rxdtcscode").isEmpty() ? "dtcscode" : "rxdtcscode", 1),
        notes);
  }

  /** A channel has one guard, and a pager only receives. */
  private static Optional<Guard> either(
      Optional<Guard> sent, Optional<Guard> received, Consumer<ExchangeNote> notes) {
    if (sent.isPresent() && received.isPresent() && !sent.equals(received)) {
      notes.accept(
          ExchangeNote.info(
              "it transmits with "
                  + sent.get().text()
                  + " and receives with "
                  + received.get().text()
                  + "; the channel has the second"));
    }
    if (sent.isPresent() && received.isEmpty()) {
      notes.accept(
          ExchangeNote.info(
              "it only transmits a guard and leaves the receiver open, so the channel has none"));
    }
    return received;
  }

  /** {@code direction} is 0 to transmit and 1 to receive, as in the polarity's two letters. */
  private Optional<Guard> side(String mode, String toneHeading, String codeHeading, int direction) {
    if (mode.equals("tone")) {
      return Optional.of(new Ctcss(CellNumbers.tone(cell(toneHeading))));
    }
    return mode.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Dcs(
                CellNumbers.digits(cell(codeHeading)),
                cell("dtcspolarity").regionMatches(true, direction, "R", 0, 1)));
  }

  private String cell(String heading) {
    return cells.apply(heading);
  }
}

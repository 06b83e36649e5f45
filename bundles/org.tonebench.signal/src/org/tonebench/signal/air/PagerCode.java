package org.tonebench.signal.air;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/**
 * A fully resolved pager address: all that an encoder needs to send it, and a pager to recognise
 * it. Each format has a record of its own, whose constructor refuses an illegal code.
 */
public interface PagerCode {
  /** The address keyword: {@code two-tone}, {@code pocsag}. */
  String format();

  /** The address in the language's syntax. */
  String text();

  /** The capcode as it is printed on a pager; empty where only tones name it. */
  default String digits() {
    return "";
  }

  /** The function as numbered on pager labels, where the format has one and this code names it. */
  default OptionalInt function() {
    return OptionalInt.empty();
  }

  /** The tones in the order sent; empty for a digital format. */
  default List<Frequency> tones() {
    return List.of();
  }

  /** Why this code has no audio, where its air interface is not public. */
  default Optional<String> whyNoAudio() {
    return Optional.empty();
  }

  /** Whether a page to this code can carry a message for the pager's display. */
  default boolean carriesMessage() {
    return false;
  }

  /**
   * The page on the air.
   *
   * @param message empty for none
   * @throws Refusal if the format cannot carry the message, or has no public waveform
   */
  Signal signal(String message);

  /**
   * Whether a pager on this code alerts. The same rule serves predicted and measured receptions.
   */
  boolean answers(Reception heard, DecoderTolerances limits);

  /** For an index: a pager on this code answers only a reception that holds one of these. */
  List<CodeSignature> signatures();

  /**
   * What a perfect receiver decodes from a single page with no message, if the format can tell
   * without encoding and decoding its bits. This only speeds up the check of a large system.
   */
  default Optional<HeardPage> heardAlone() {
    return Optional.empty();
  }

  /** Whether both are one page on the air, however they are written. */
  default boolean sendsSameAs(PagerCode other) {
    return equals(other);
  }

  /** Refuses a message that a page to this code cannot carry; an empty one always passes. */
  default void checkMessage(String message) {
    if (!message.isEmpty() && !carriesMessage()) {
      throw new Refusal(text() + " cannot carry a message");
    }
  }

  /** The one code that a receiver hears where {@code next} follows this page after {@code gap}. */
  default Optional<PagerCode> runsInto(PagerCode next, Duration gap) {
    return Optional.empty();
  }

  /** For tone formats: whether both put the same single tones on the air at the same times. */
  default boolean soundsLike(PagerCode other) {
    List<Frequency> others = other.tones();
    return !others.isEmpty()
        && others.get(0).equals(tones().get(0))
        && signal("").steadyTones().equals(other.signal("").steadyTones());
  }

  /** What the display of a pager on this code shows for a page that it answers. */
  default String shows(HeardPage heard) {
    return heard.page().message();
  }

  /** The other address on which a message to this one goes out, where it does not carry its own. */
  default Optional<PagerCode> messageAddress() {
    return Optional.empty();
  }

  /** A voice message with whatever this format sends around it. */
  default Signal framed(Signal voice) {
    return voice;
  }

  /** The bit rate, in a format that has several. */
  default OptionalInt bitRate() {
    return OptionalInt.empty();
  }

  /** The frame of each batch in which its pager listens; 0 for a format with no batches. */
  default int frame() {
    return 0;
  }

  /** The tone series that sets it apart from codes with the same digits; empty for none. */
  default String seriesName() {
    return "";
  }

  /** Whether it is a pager's own code in a format that has one fixed chart of tones. */
  default boolean isInFixedChart() {
    return false;
  }

  /** False for a code that is legal, but should not be given to a new pager. */
  default boolean isAssignable() {
    return true;
  }

  /** Whether two codes that were decoded from audio are one, allowing for errors of measurement. */
  default boolean isMeasuredAs(PagerCode other) {
    List<Frequency> own = tones();
    List<Frequency> others = other.tones();
    return format().equals(other.format())
        && digits().equals(other.digits())
        && function().equals(other.function())
        && (!own.isEmpty() || sendsSameAs(other))
        && own.size() == others.size()
        && IntStream.range(0, own.size())
            .allMatch(at -> Tolerance.DEFAULT.accepts(own.get(at), others.get(at)));
  }
}

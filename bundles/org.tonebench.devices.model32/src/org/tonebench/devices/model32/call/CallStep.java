package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One thing that the people around the terminal do. Each waits for the one before it. */
sealed interface CallStep {
  /** When keys are pressed. */
  enum DiallingManner {
    /** Each key waits until the terminal asks for one; # and * only until it listens. */
    DIALLED("caller dials"),
    MESSAGE("caller keys the message"),
    PRESSED("caller presses"),
    /** By a mobile, on one key-up. */
    MOBILE("mobile keys");

    private final String words;

    DiallingManner(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }

    boolean isDue(char key, TelephonePrompt prompt) {
      return switch (this) {
        case DIALLED ->
            prompt.asks() || prompt == TelephonePrompt.OPEN && (key == '#' || key == '*');
        case MESSAGE -> prompt == TelephonePrompt.MESSAGE;
        default -> true;
      };
    }
  }

  record KeyPresses(DiallingManner manner, String keys) implements CallStep {}

  /** A change that comes at once; the next step follows after {@code length}. */
  record CallerAction(String words, Duration length, Consumer<TerminalInputs> change)
      implements CallStep {}

  /** Waits for the next such event, after the one that was last waited for. */
  record AwaitedEvent(Predicate<TerminalEvent> test) implements CallStep {}

  static CallStep call() {
    return new CallerAction("caller rings", Duration.ZERO, TerminalInputs::call);
  }

  static CallStep hangUp() {
    return new CallerAction("caller hangs up", Duration.ofSeconds(1), TerminalInputs::hangUp);
  }

  static CallStep pause(Duration length) {
    return new CallerAction("", length, inputs -> {});
  }
}

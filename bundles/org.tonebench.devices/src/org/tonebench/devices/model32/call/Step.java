package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One thing that the people around the terminal do. Each waits for the one before it. */
sealed interface Step {
  /** When keys are pressed. */
  enum Manner {
    /** Each key waits until the terminal asks for one; # and * only until it listens. */
    DIALLED("caller dials"),
    MESSAGE("caller keys the message"),
    PRESSED("caller presses"),
    /** By a mobile, on one key-up. */
    MOBILE("mobile keys");

    private final String words;

    Manner(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }

    boolean isDue(char key, Prompt prompt) {
      return switch (this) {
        case DIALLED -> prompt.asks() || prompt == Prompt.OPEN && (key == '#' || key == '*');
        case MESSAGE -> prompt == Prompt.MESSAGE;
        default -> true;
      };
    }
  }

  record Keys(Manner manner, String keys) implements Step {}

  /** A change that comes at once; the next step follows after {@code length}. */
  record Act(String words, Duration length, Consumer<Inputs> change) implements Step {}

  /** Waits for the next such event, after the one that was last waited for. */
  record Await(Predicate<Event> test) implements Step {}

  static Step call() {
    return new Act("caller rings", Duration.ZERO, Inputs::call);
  }

  static Step hangUp() {
    return new Act("caller hangs up", Duration.ofSeconds(1), Inputs::hangUp);
  }

  static Step pause(Duration length) {
    return new Act("", length, inputs -> {});
  }
}

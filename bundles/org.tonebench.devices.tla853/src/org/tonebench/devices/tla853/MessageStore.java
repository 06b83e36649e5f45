package org.tonebench.devices.tla853;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.text.SourceSyntax;

/** The message memory, and the two lines that show a part of one message. */
final class MessageStore {
  static final int BYTES = 32 * 1024;

  private static final int LINES = 2;

  private final int lineLength;
  private final int overhead;

  /** The newest is first. */
  private final List<String> messages = new ArrayList<>();

  private int used;
  private int shown;
  private int screen;

  MessageStore(int lineLength, int overhead) {
    this.lineLength = lineLength;
    this.overhead = overhead;
  }

  /** Stores and shows a message, and tells how many of the oldest had to go for it. */
  int store(String message) {
    String kept = message.substring(0, Math.min(message.length(), BYTES - overhead));
    messages.add(0, kept);
    used += kept.length() + overhead;
    int dropped = 0;
    while (used > BYTES) {
      used -= messages.remove(messages.size() - 1).length() + overhead;
      dropped++;
    }
    shown = 0;
    screen = 0;
    return dropped;
  }

  void clear() {
    messages.clear();
    used = 0;
    shown = 0;
    screen = 0;
  }

  /** The next two lines, or the first two again after the last. */
  void readOn() {
    screen = (screen + 1) * LINES * lineLength < text().length() ? screen + 1 : 0;
  }

  /** The message before the one that is shown, or the newest again after the oldest. */
  void older() {
    shown = shown + 1 < messages.size() ? shown + 1 : 0;
    screen = 0;
  }

  List<String> lines() {
    String text = text();
    return IntStream.range(screen * LINES, (screen + 1) * LINES)
        .mapToObj(
            line ->
                text.substring(
                    Math.min(text.length(), line * lineLength),
                    Math.min(text.length(), (line + 1) * lineLength)))
        .toList();
  }

  String status() {
    return EnglishText.count(messages.size(), "message")
        + " in "
        + used
        + " of "
        + BYTES
        + " bytes";
  }

  private String text() {
    return messages.isEmpty() ? "" : SourceSyntax.oneLine(messages.get(shown));
  }
}

package org.tonebench.runtime.server;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.runtime.plan.KeyUpPlanner;
import org.tonebench.runtime.queue.PageRefusal;
import org.tonebench.runtime.queue.StationLimits;
import org.tonebench.runtime.queue.StationRequest;

/** One client of SNPP, to level 2 of RFC 1861. */
final class SnppSession {
  private static final int MOST_ERRORS = 20;
  private static final int LONGEST_OPTION = 200;
  private static final Duration LONGEST_HOLD = Duration.ofDays(366);
  private static final Pattern HOLD =
      Pattern.compile("([0-9]{12}|[0-9]{10})(?:\\s*([-+])([0-9]{1,2}?):?([0-9]{2})?)?");
  private static final DateTimeFormatter HOLD_TIME =
      DateTimeFormatter.ofPattern("uuMMddHHmm[ss]", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final String HELP =
      """
      214 PAGE name-or-number, once for each target
      214 MESS text, or DATA; leave it out for tones alone
      214 LEVE 0 to 11, HOLD YYMMDDHHMMSS [offset], SUBJ text, CALL id
      214 LOGI name [secret], SEND, RESE, QUIT
      250 End of help""";

  private record HeldTarget(String target, Optional<Instant> hold) {}

  /** All that has been entered since the last SEND or RESE. */
  private static final class SnppDraft {
    final List<HeldTarget> targets = new ArrayList<>();
    Optional<String> message = Optional.empty();
    Optional<Integer> level = Optional.empty();

    /** It is for the next PAGE; if none follows, for all that have no hold of their own. */
    Optional<Instant> hold = Optional.empty();

    String subject = "";
    String caller = "";
  }

  private final ClientLink link;
  private final ServerSetup setup;
  private SnppDraft draft = new SnppDraft();
  private String user = "";
  private boolean admitted;

  SnppSession(ClientLink link, ServerSetup setup) {
    this.link = link;
    this.setup = setup;
    admitted = !setup.secret().isSet();
  }

  void run() throws IOException {
    reply("220 Tonebench SNPP ready");
    try {
      for (int errors = 0; errors < MOST_ERRORS; ) {
        link.allow(setup.idle());
        String line = link.readLine(StationLimits.LINE).strip();
        String answer =
            ClientLink.isFromBrowser(line) ? "421 This is SNPP, not HTTP" : answer(line);
        reply(answer);
        if (answer.startsWith("221") || answer.startsWith("421")) {
          return;
        }
        errors = answer.startsWith("5") ? errors + 1 : admitted ? 0 : errors;
      }
      reply("421 Too many errors");
    } catch (SocketTimeoutException e) {
      reply("421 Timed out");
    } catch (ClientLink.OverlongLine e) {
      reply("421 A line has at most " + StationLimits.LINE + " bytes");
    }
  }

  private String answer(String line) throws IOException {
    String[] words = line.split("\\s+", 2);
    String command = words[0].substring(0, Math.min(4, words[0].length())).toUpperCase(Locale.ROOT);
    String rest = words.length > 1 ? words[1] : "";
    try {
      return switch (command) {
        case "PAGE" -> page(rest);
        case "MESS" -> rest.isEmpty() ? "550 The message is empty" : message(rest);
        case "DATA" -> data();
        case "SEND" -> send();
        case "LOGI" -> logIn(rest);
        case "LEVE" -> level(rest);
        case "HOLD" -> hold(rest);
        case "SUBJ" -> option(rest, text -> draft.subject = text);
        case "CALL" -> option(rest, text -> draft.caller = text);
        case "ALER" ->
            rest.matches("[01]")
                ? "250 Noted; the pager's own setting decides"
                : "550 The alert is 0 or 1";
        case "COVE" ->
            rest.isEmpty() ? "550 The area is missing" : "250 Noted; there is one transmitter";
        case "RESE" -> {
          draft = new SnppDraft();
          yield "250 Reset";
        }
        case "HELP" -> HELP;
        case "QUIT" -> "221 Goodbye";
        default -> "500 Command not implemented";
      };
    } catch (Refusal e) {
      return (command.equals("SEND") ? "554 " : "550 ") + ClientLink.printable(e.reason());
    }
  }

  private String logIn(String rest) {
    String[] words = rest.split("\\s+", 2);
    if (rest.isEmpty()
        || words[0].length() > LONGEST_OPTION
        || !setup.secret().admits(words.length > 1 ? words[1] : "")) {
      return "550 Invalid login or password";
    }
    user = words[0];
    admitted = true;
    return "250 Login accepted";
  }

  /**
   * A name may hold spaces, so a last word is taken for a PIN only where all of it names nothing.
   */
  private String page(String rest) {
    KeyUpPlanner planner = setup.queue().planner();
    int space = rest.lastIndexOf(' ');
    String target = rest;
    if (space > 0 && planner.buttonsOf(rest).isEmpty()) {
      String start = rest.substring(0, space).strip();
      boolean isSecret = setup.secret().isSet() && setup.secret().admits(rest.substring(space + 1));
      admitted |= isSecret;
      // With "Engine" and "Engine 1" in the system, "Engine 2" is a wrong name and not a PIN.
      boolean likeName =
          planner.profile().buttons().stream()
              .anyMatch(button -> button.name().startsWith(start + " "));
      target = isSecret || !likeName ? start : rest;
    }
    if (!admitted) {
      return "550 Give the secret first, with LOGI or as the PIN";
    } else if (planner.buttonsOf(target).isEmpty()) {
      throw PageRefusal.unknown(target);
    } else if (draft.targets.size() >= StationLimits.TARGETS
        || target.length() > LONGEST_OPTION * 10) {
      throw PageRefusal.manyTargets();
    }
    draft.targets.add(new HeldTarget(target, draft.hold));
    draft.hold = Optional.empty();
    return "250 Pager ID accepted";
  }

  private String message(String text) {
    if (draft.message.isPresent()) {
      return "503 The message is already given";
    } else if (text.length() > StationLimits.MESSAGE) {
      throw PageRefusal.longMessage();
    }
    draft.message = Optional.of(text);
    return "250 Message accepted";
  }

  /** Some clients double a leading dot and some do not, so only a doubled one loses a dot. */
  private String data() throws IOException {
    if (draft.message.isPresent()) {
      return "503 The message is already given";
    }
    reply("354 Begin the message, and end it with a line that holds one dot");
    link.allow(setup.idle());
    var text = new StringBuilder();
    String separator = "";
    for (String line = link.readLine(StationLimits.LINE);
        !line.equals(".");
        line = link.readLine(StationLimits.LINE)) {
      if (text.length() <= StationLimits.MESSAGE) {
        text.append(separator).append(line.startsWith("..") ? line.substring(1) : line);
        separator = "\n";
      }
    }
    return message(text.toString());
  }

  /** The targets share a key-up, so the most urgent level that is given holds for all. */
  private String level(String rest) {
    int level = rest.matches("[0-9]{1,2}") ? Integer.parseInt(rest) : -1;
    if (level < 0 || level > StationLimits.LAST_PRIORITY) {
      return "550 The level is from 0 to " + StationLimits.LAST_PRIORITY;
    }
    draft.level = Optional.of(Math.min(level, draft.level.orElse(level)));
    return "250 Level accepted";
  }

  private String hold(String rest) {
    Matcher parts = HOLD.matcher(rest);
    if (!parts.matches()) {
      return "550 A hold is YYMMDDHHMMSS, and then any offset such as -0600";
    }
    try {
      int sign = "-".equals(parts.group(2)) ? -1 : 1;
      ZoneId zone =
          parts.group(2) == null
              ? ZoneId.systemDefault()
              : ZoneOffset.ofHoursMinutes(
                  sign * Integer.parseInt(parts.group(3)),
                  parts.group(4) == null ? 0 : sign * Integer.parseInt(parts.group(4)));
      Instant until = LocalDateTime.parse(parts.group(1), HOLD_TIME).atZone(zone).toInstant();
      if (until.isAfter(Instant.now().plus(LONGEST_HOLD))) {
        return "550 A page is held for at most a year";
      }
      draft.hold = Optional.of(until);
      return "250 Held until " + until;
    } catch (DateTimeException e) {
      return "550 There is no such time";
    }
  }

  private static String option(String text, Consumer<String> setter) {
    if (text.isEmpty() || text.length() > LONGEST_OPTION) {
      return "550 It takes 1 to " + LONGEST_OPTION + " characters";
    }
    setter.accept(text);
    return "250 Accepted";
  }

  private String send() {
    if (draft.targets.isEmpty()) {
      return "503 No pager is given";
    }
    SnppDraft sent = draft;
    draft = new SnppDraft();
    Map<Optional<Instant>, List<String>> byHold = new LinkedHashMap<>();
    for (HeldTarget held : sent.targets) {
      byHold
          .computeIfAbsent(held.hold().or(() -> sent.hold), any -> new ArrayList<>())
          .add(held.target());
    }
    String body = sent.message.orElse("");
    String message =
        sent.subject.isEmpty() || body.isEmpty() ? sent.subject + body : sent.subject + ": " + body;
    String source =
        Stream.of("snpp", link.peer(), user, sent.caller)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "));
    List<String> ids = new ArrayList<>();
    try {
      byHold.forEach(
          (hold, targets) ->
              ids.add(
                  setup
                      .queue()
                      .accept(
                          new StationRequest(
                              targets,
                              message,
                              sent.level.orElse(StationLimits.DEFAULT_PRIORITY),
                              source,
                              hold))
                      .id()));
    } catch (PageRefusal e) {
      throw ids.isEmpty()
          ? e
          : new Refusal(
              "only the first "
                  + EnglishText.count(ids.size(), "hold time")
                  + " could be queued: "
                  + e.reason(),
              e);
    }
    return "250 Queued as " + String.join(" ", ids);
  }

  private void reply(String lines) throws IOException {
    link.write(lines.replace("\n", "\r\n") + "\r\n");
  }
}

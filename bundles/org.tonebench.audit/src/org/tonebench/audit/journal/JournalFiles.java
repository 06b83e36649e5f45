package org.tonebench.audit.journal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileFaults;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.text.EnglishText;

/**
 * What a station's journal holds.
 *
 * @param requests in order of time
 * @param warnings one for each line that could not be read, as a crash may leave one
 */
public record JournalFiles(List<JournalledRequest> requests, List<String> warnings) {
  private static final Set<String> EVENTS = Set.of("accepted", "sent", "failed", "expired");
  private static final int MOST_WARNINGS = 10;
  private static final Duration LONG_KEY_UP = Duration.ofSeconds(30);

  /**
   * Reads {@code journal.jsonl} and its older parts in a folder, or one such file.
   *
   * @throws Refusal if there is none, or no line of it is an event
   */
  public static JournalFiles read(Path place) {
    List<JournalledRequest> events = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    int unread = 0;
    for (Path file : filesIn(place)) {
      int number = 0;
      for (String line : TextFile.read(file).text().lines().toList()) {
        number++;
        try {
          if (!line.isBlank()) {
            event(line).ifPresent(events::add);
          }
        } catch (Refusal fault) {
          if (unread++ < MOST_WARNINGS) {
            warnings.add(file + ":" + number + ": " + fault.reason());
          }
        }
      }
    }
    if (events.isEmpty() && unread > 0) {
      throw new Refusal(warnings.get(0) + "; this is no station's journal");
    }
    if (unread > MOST_WARNINGS) {
      warnings.add(
          EnglishText.count(unread - MOST_WARNINGS, "more line")
              + " of the journal cannot be read");
    }
    return new JournalFiles(requests(events), warnings);
  }

  /** Reads a time in ISO 8601. One with no offset is in this computer's zone. */
  public static Instant time(String text) {
    String plain = text.strip().replace(' ', 'T').replaceFirst("(T.*[-+]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      return plain.matches(".*T.*([Zz]|[-+]\\d\\d(:\\d\\d)?)")
          ? OffsetDateTime.parse(plain).toInstant()
          : LocalDateTime.parse(plain).atZone(ZoneId.systemDefault()).toInstant();
    } catch (DateTimeException fault) {
      throw new Refusal("'" + text + "' is not a time such as 2026-03-01T14:30:00Z", fault);
    }
  }

  /** Every sending counts, and of a request that was never sent, its last event. */
  private static List<JournalledRequest> requests(List<JournalledRequest> events) {
    events.sort(Comparator.comparing(JournalledRequest::time));
    Map<String, JournalledRequest> open = new LinkedHashMap<>();
    List<JournalledRequest> requests = new ArrayList<>();
    for (JournalledRequest event : events) {
      JournalledRequest earlier = open.remove(event.id());
      JournalledRequest whole =
          earlier == null || !event.targets().isEmpty()
              ? event
              : new JournalledRequest(
                  event.id(), event.time(), event.event(), earlier.targets(), earlier.message());
      if (whole.event().equals("accepted")) {
        open.put(whole.id(), whole);
      } else {
        requests.add(whole);
      }
    }
    requests.addAll(open.values());
    requests.sort(Comparator.comparing(JournalledRequest::time));
    return requests;
  }

  private static List<Path> filesIn(Path place) {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    try (Stream<Path> all = Files.list(place)) {
      List<Path> files =
          all.filter(
                  file -> String.valueOf(file.getFileName()).matches("journal.*\\.jsonl(\\.\\d+)?"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new Refusal(
            place + " holds no journal.jsonl; give the folder that the station was given");
      }
      return files;
    } catch (IOException fault) {
      throw FileFaults.reading(place, fault);
    }
  }

  /** Empty for an event that is about no request. */
  private static Optional<JournalledRequest> event(String line) {
    JsonElement parsed;
    try {
      parsed = JsonParser.parseString(line);
    } catch (JsonParseException fault) {
      throw new Refusal("the line is not whole JSON", fault);
    }
    if (!(parsed instanceof JsonObject event) || text(event, "event").isEmpty()) {
      throw new Refusal("the line has no event");
    }
    if (!EVENTS.contains(text(event, "event"))) {
      // Passing over a request in silence could hide a page that never went out.
      if (event.has("targets")) {
        throw new Refusal("there is no event '" + text(event, "event") + "'");
      }
      return Optional.empty();
    }
    List<String> targets = new ArrayList<>();
    if (event.get("targets") instanceof JsonArray names) {
      names.forEach(
          name -> targets.add(name.isJsonPrimitive() ? name.getAsString() : name.toString()));
    }
    return Optional.of(
        new JournalledRequest(
            text(event, "id"),
            timeOnAir(event),
            text(event, "event"),
            targets,
            text(event, "message")));
  }

  /** A long key-up ends far from its first page, so its middle stands for all of its pages. */
  private static Instant timeOnAir(JsonObject event) {
    Instant end = time(text(event, "time"));
    Duration length =
        text(event, "keyed").isEmpty()
            ? Duration.ZERO
            : Duration.between(time(text(event, "keyed")), end);
    return length.compareTo(LONG_KEY_UP) > 0 ? end.minus(length.dividedBy(2)) : end;
  }

  private static String text(JsonObject event, String key) {
    JsonElement value = event.get(key);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }
}

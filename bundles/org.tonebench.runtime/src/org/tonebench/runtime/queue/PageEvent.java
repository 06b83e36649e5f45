package org.tonebench.runtime.queue;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.json.JsonLine;
import org.tonebench.runtime.json.JsonScanner;

/**
 * One line of the journal, which is also all that is known of a page at that time.
 *
 * @param notes what was done differently from what was asked, and why it failed or expired
 * @param extras further JSON members, such as when the transmitter was keyed
 */
public record PageEvent(
    Instant time,
    String id,
    PageState state,
    StationRequest request,
    List<String> notes,
    Map<String, Object> extras) {

  public Map<String, Object> json() {
    Map<String, Object> members =
        JsonLine.object(
            "time",
            time,
            "id",
            id,
            "event",
            state.event(),
            "targets",
            request.targets(),
            "message",
            request.message(),
            "source",
            request.source(),
            "priority",
            request.priority());
    request.hold().ifPresent(hold -> members.put("hold", hold));
    if (!notes.isEmpty()) {
      members.put("notes", notes);
    }
    members.putAll(extras);
    return members;
  }

  /** Whether any pager gets only the start of the message. */
  public boolean isCut() {
    return extras.containsKey("cut");
  }

  PageEvent with(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(extras);
    more.put(key, value);
    return new PageEvent(time, id, state, request, notes, more);
  }

  /** Empty for a line that is torn, or is no event of a page. */
  static Optional<PageEvent> read(String line) {
    try {
      Map<String, Object> members = JsonScanner.object(line);
      Object event = members.remove("event");
      Optional<PageState> state =
          Stream.of(PageState.values()).filter(known -> known.event().equals(event)).findFirst();
      Object id = members.remove("id");
      List<String> targets = texts(members.remove("targets"));
      if (state.isEmpty() || id == null || targets.isEmpty()) {
        return Optional.empty();
      }
      var request =
          new StationRequest(
              targets,
              Objects.toString(members.remove("message"), ""),
              members.remove("priority") instanceof Double number
                  ? number.intValue()
                  : StationLimits.DEFAULT_PRIORITY,
              Objects.toString(members.remove("source"), ""),
              Optional.ofNullable(members.remove("hold"))
                  .map(hold -> Instant.parse(hold.toString())));
      Instant time = Instant.parse(String.valueOf(members.remove("time")));
      return Optional.of(
          new PageEvent(
              time, id.toString(), state.get(), request, texts(members.remove("notes")), members));
    } catch (Refusal | DateTimeException damaged) {
      return Optional.empty();
    }
  }

  private static List<String> texts(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }
}

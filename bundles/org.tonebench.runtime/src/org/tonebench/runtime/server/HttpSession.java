package org.tonebench.runtime.server;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.runtime.json.JsonLine;
import org.tonebench.runtime.json.JsonScanner;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.queue.PageEvent;
import org.tonebench.runtime.queue.PageQueue;
import org.tonebench.runtime.queue.PageRefusal;
import org.tonebench.runtime.queue.StationLimits;
import org.tonebench.runtime.queue.StationRequest;
import org.tonebench.signal.Frequency;

/** One HTTP request: who may make it, and the routes. */
final class HttpSession {
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(localhost|127(\\.[0-9]{1,3}){3}|\\[::1\\])(:[0-9]+)?|");
  private static final String PAGES = "/pages";
  private static final List<String> KEYS = List.of("targets", "message", "priority");
  private static final int QUEUE_SHOWN = 50;
  private static final int ENDED_SHOWN = 20;

  private final ClientLink link;
  private final ServerSetup setup;
  private final PageQueue queue;

  HttpSession(ClientLink link, ServerSetup setup) {
    this.link = link;
    this.setup = setup;
    queue = setup.queue();
  }

  void run() throws IOException {
    link.allow(setup.idle());
    boolean withBody = true;
    WebReply reply;
    try {
      WebRequest request = WebRequest.read(link);
      withBody = !request.method().equals("HEAD");
      reply = route(request);
    } catch (SocketTimeoutException e) {
      reply = WebReply.error(408, "the request took too long");
    } catch (WebRequest.WebRefusal e) {
      reply = WebReply.error(e.status(), e.reason());
    } catch (PageRefusal e) {
      reply =
          WebReply.error(
              switch (e.why()) {
                case UNKNOWN_TARGET -> 400;
                case TOO_LARGE -> 413;
                case QUEUE_FULL -> 503;
              },
              e.reason());
    } catch (Refusal e) {
      reply = WebReply.error(400, e.reason());
    }
    link.write(reply.bytes(withBody));
  }

  private WebReply route(WebRequest request) throws IOException {
    // Another site can point its own name at 127.0.0.1, and is then of one origin with the station.
    if (!setup.secret().isSet() && !LOOPBACK_HOST.matcher(request.header("host")).matches()) {
      return WebReply.error(
          403, "with no secret, the station answers only as localhost or 127.0.0.1");
    }
    String path = request.path();
    boolean posts = request.method().equals("POST") && path.equals(PAGES);
    if (!posts && !request.method().equals("GET") && !request.method().equals("HEAD")) {
      return WebReply.error(405, "only " + PAGES + " takes POST, and all else takes GET")
          .with("Allow", path.equals(PAGES) ? "GET, HEAD, POST" : "GET, HEAD");
    }
    Optional<WebReply> file = PanelFiles.at(path);
    if (file.isPresent()) {
      return file.get();
    }
    String[] credentials = request.header("authorization").split(" +", 2);
    boolean admitted =
        setup
            .secret()
            .admits(
                credentials.length > 1 && credentials[0].equalsIgnoreCase("Bearer")
                    ? credentials[1]
                    : "");
    if (path.equals("/health")) {
      Map<String, Object> health = health();
      Object ok = Objects.requireNonNull(health.get("ok"));
      return WebReply.json(ok.equals(true) ? 200 : 503, admitted ? health : Map.of("ok", ok));
    } else if (!admitted) {
      return WebReply.error(401, "give the secret, as 'Authorization: Bearer SECRET'");
    } else if (posts) {
      return post(request);
    } else if (path.equals(PAGES)) {
      return WebReply.json(
          200,
          JsonLine.object(
              "health",
              health(),
              "queue",
              views(queue.first(QUEUE_SHOWN)),
              "ended",
              views(queue.lastEnded(ENDED_SHOWN))));
    } else if (path.startsWith(PAGES + "/")) {
      return queue
          .find(path.substring(PAGES.length() + 1))
          .map(page -> WebReply.json(200, view(page)))
          .orElseGet(() -> WebReply.error(404, "no recent page has that id"));
    }
    return path.equals("/station")
        ? WebReply.json(200, station())
        : WebReply.error(404, "there is no such route");
  }

  /**
   * A browser sends JSON to another site only if that site allows it, which this one never does.
   */
  private WebReply post(WebRequest request) throws IOException {
    String origin = request.header("origin");
    if (!origin.isEmpty()
            && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.header("host"))
        || !request.header("sec-fetch-site").matches("|same-origin|none")) {
      return WebReply.error(403, "another site's page cannot send a page");
    } else if (!request.header("content-type").matches("(?i)application/json\\s*(;.*)?")) {
      return WebReply.error(415, "send JSON, with 'Content-Type: application/json'");
    }
    PageEvent accepted = queue.accept(pageRequest(JsonScanner.object(request.body(link))));
    Map<String, Object> view = view(accepted);
    List<String> warnings =
        Stream.concat(queue.health().faults().stream(), queue.health().warnings().stream())
            .toList();
    if (!warnings.isEmpty()) {
      view.put("warnings", warnings);
    }
    return WebReply.json(202, view).with("Location", PAGES + "/" + accepted.id());
  }

  /** An unknown key is refused, since a misspelt "message" would page with no text. */
  private StationRequest pageRequest(Map<String, Object> body) {
    for (String key : body.keySet()) {
      if (!KEYS.contains(key)) {
        throw new Refusal(
            "there is no key '"
                + ClientLink.printable(key)
                + "'; the keys are "
                + EnglishText.and(KEYS));
      }
    }
    if (!(body.get("targets") instanceof List<?> targets) || targets.isEmpty()) {
      throw new Refusal("'targets' must be a list of names or numbers, and not empty");
    }
    if (!(body.getOrDefault("message", "") instanceof String message)) {
      throw new Refusal("'message' must be a string");
    }
    long priority =
        wholeNumber(body.getOrDefault("priority", (double) StationLimits.DEFAULT_PRIORITY));
    if (priority < 0 || priority > StationLimits.LAST_PRIORITY) {
      throw new Refusal(
          "'priority' must be a whole number from 0 to " + StationLimits.LAST_PRIORITY);
    }
    List<String> names = new ArrayList<>();
    for (Object target : targets) {
      if (!(target instanceof String) && wholeNumber(target) < 0) {
        throw new Refusal("target " + (names.size() + 1) + " is neither a name nor a number");
      }
      names.add(target instanceof String name ? name : String.valueOf(wholeNumber(target)));
    }
    return new StationRequest(
        names, message, (int) priority, "http " + link.peer(), Optional.empty());
  }

  /**
   * It may be in quotes. Negative for anything else, and for one too large to have been read
   * exactly.
   */
  private static long wholeNumber(@Nullable Object value) {
    if (value instanceof String digits && digits.matches("[0-9]{1,2}")) {
      return Long.parseLong(digits);
    }
    return value instanceof Double number && number == Math.rint(number) && number < 1e15
        ? number.longValue()
        : -1;
  }

  private Map<String, Object> health() {
    List<String> faults = queue.health().faults();
    return JsonLine.object(
        "ok",
        faults.isEmpty(),
        "faults",
        faults,
        "warnings",
        queue.health().warnings(),
        "queued",
        queue.size());
  }

  private Map<String, Object> station() {
    StationProfile profile = queue.planner().profile();
    List<Map<String, Object>> targets = new ArrayList<>();
    for (PanelButton button : profile.buttons()) {
      targets.add(
          JsonLine.object(
              "name",
              button.name(),
              "label",
              button.label(),
              "number",
              button.number(),
              "entries",
              button instanceof PanelButton.StackButton stack ? stack.entries() : List.of(),
              "takesMessage",
              queue.planner().takesMessage(button)));
    }
    return JsonLine.object(
        "name",
        profile.name(),
        "label",
        profile.label(),
        "channel",
        profile.channel(),
        "frequency",
        profile.frequency().map(Frequency::toString).orElse(""),
        "targets",
        targets);
  }

  private static List<Map<String, Object>> views(List<PageEvent> pages) {
    return pages.stream().map(HttpSession::view).toList();
  }

  private static Map<String, Object> view(PageEvent page) {
    Map<String, Object> view = JsonLine.object("id", page.id(), "state", page.state().word());
    view.putAll(page.json());
    view.remove("event");
    return view;
  }
}

package org.tonebench.runtime.queue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What is wrong with the station now. Each change is also told on standard error, once. */
public final class StationHealth {
  /** A part that can fail. */
  public enum StationPart {
    KEYING("keying", true),
    AUDIO("the audio output", true),
    KEY_UP("sending", true),
    BUSY_SIGNAL("the busy signal", false),
    JOURNAL("the journal", false);

    private final String title;
    private final boolean stopsPaging;

    StationPart(String title, boolean stopsPaging) {
      this.title = title;
      this.stopsPaging = stopsPaging;
    }
  }

  private final Map<StationPart, String> faults = new EnumMap<>(StationPart.class);
  private final Consumer<String> log;

  public StationHealth(Consumer<String> log) {
    this.log = log;
  }

  public void fail(StationPart part, String reason) {
    boolean isNew;
    synchronized (faults) {
      isNew = !reason.equals(faults.put(part, reason));
    }
    if (isNew) {
      log((part.stopsPaging ? "CANNOT PAGE: " : "WARNING: ") + reason);
    }
  }

  /**
   * @return whether the part had failed
   */
  public boolean clear(StationPart part) {
    boolean had;
    synchronized (faults) {
      had = faults.containsKey(part);
      faults.remove(part);
    }
    if (had) {
      log(part.title + " works again");
    }
    return had;
  }

  /** Why it cannot page; empty while it can. */
  public List<String> faults() {
    return reasons(true);
  }

  /** What is wrong, though pages still go out. */
  public List<String> warnings() {
    return reasons(false);
  }

  /** Tells the operator something, as one line with no control characters. */
  public void log(String line) {
    log.accept(line.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " "));
  }

  private List<String> reasons(boolean stopsPaging) {
    synchronized (faults) {
      return faults.entrySet().stream()
          .filter(fault -> fault.getKey().stopsPaging == stopsPaging)
          .map(Map.Entry::getValue)
          .toList();
    }
  }
}

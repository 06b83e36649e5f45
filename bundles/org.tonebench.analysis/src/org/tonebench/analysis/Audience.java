package org.tonebench.analysis;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.Watch;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;

/** All the pagers of a system, listening. */
public final class Audience {
  private final List<Watch> watches;

  Audience(List<Watch> watches) {
    this.watches = watches;
  }

  /** The watches that answer something sent on a channel, in the order written. */
  public List<Watch> answering(Optional<Channel> channel, Reception heard) {
    return watches.stream()
        .filter(watch -> Guards.meet(channel, watch.channel()) && watch.answers(heard))
        .toList();
  }

  /** The watches that answer a recording, whose channel is not known. */
  public List<Watch> answeringAnywhere(Reception heard) {
    return watches.stream().filter(watch -> watch.answers(heard)).toList();
  }

  /** Who alerts when the transmission is rendered to audio and listened to. */
  public List<String> alertedByAudio(Optional<Channel> channel, Transmission sent) {
    return names(answering(channel, Air.listen(sent)));
  }

  /** The pagers' names, each once. */
  public static List<String> names(List<Watch> watches) {
    return watches.stream().map(watch -> watch.pager().getName()).distinct().toList();
  }
}

package org.tonebench.analysis.assign;

import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemFactory;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.path.VocoderKind;

/** A system as it will be once its channels have moved to P25. */
public final class VocoderMove {
  /** The name of the channel of a system that declares none. */
  private static final String ONLY_CHANNEL = "the channel";

  private VocoderMove() {}

  /** Gives every channel a vocoder. The model is changed, so it must be the caller's own copy. */
  public static ResolvedSystem made(PagingSystem copy, ToneGrid grid) {
    if (new WholeSystem(copy).all(PagingSystem::getChannels).isEmpty()) {
      Channel only = SystemFactory.eINSTANCE.createChannel();
      only.setName(ONLY_CHANNEL);
      copy.getChannels().add(only);
    }
    new WholeSystem(copy)
        .all(PagingSystem::getChannels)
        .forEach(channel -> channel.setVocoder(ChannelPaths.written(VocoderKind.of(grid))));
    return new ResolvedSystem(copy);
  }
}

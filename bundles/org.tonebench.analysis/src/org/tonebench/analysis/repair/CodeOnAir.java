package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/** What is sent for one code and who listens for it, in one {@link AirView}. */
record CodeOnAir(List<CodePage> pages, List<CodeDecoder> decoders) {

  /**
   * One page.
   *
   * @param meant who may alert
   * @param altered whether it is an encoder's version of the page that is written
   */
  record CodePage(
      Optional<Channel> channel,
      PagerCode code,
      Reception heard,
      Set<Pager> meant,
      boolean altered) {
    static CodePage of(
        Optional<Channel> channel, PagerCode code, Set<Pager> meant, boolean altered) {
      return new CodePage(channel, code, DistinctPage.heard(channel, code), meant, altered);
    }

    boolean falses(CodeDecoder decoder, boolean warnings) {
      return !meant.containsAll(decoder.pagers())
          && AirView.falses(channel, code, heard, decoder.first(), warnings);
    }
  }

  /** Pagers that alert together, as the first of them does. */
  record CodeDecoder(MonitoredAddress first, Set<Pager> pagers) {}

  /** A code as it is written. */
  static CodeOnAir of(ResolvedSystem resolved, HeldCode code) {
    List<CodePage> pages = new ArrayList<>(1);
    for (PagedAddress address : code.pages()) {
      Set<Pager> meant = meantBy(resolved, address.name());
      pages.add(CodePage.of(address.channel(), address.code(), meant, false));
      for (ConfiguredEncoder encoder : resolved.encodersOn(address.channel())) {
        encoder
            .variantOf(address)
            .ifPresent(sent -> pages.add(CodePage.of(encoder.channel(), sent, meant, true)));
      }
    }
    return new CodeOnAir(pages, decodersOf(code.listeners()));
  }

  static Set<Pager> meantBy(ResolvedSystem resolved, String name) {
    return new HashSet<>(resolved.find(name).map(target -> target.pagers()).orElse(List.of()));
  }

  static List<CodeDecoder> decodersOf(List<MonitoredAddress> listeners) {
    Map<List<Object>, CodeDecoder> alike = new LinkedHashMap<>();
    for (MonitoredAddress monitored : listeners) {
      alike
          .computeIfAbsent(
              List.of(
                  monitored.channel(),
                  monitored.code(),
                  monitored.limits(),
                  monitored.rule(),
                  monitored.pager().isAnalog(),
                  monitored.pager().isCarrierSquelch()),
              key -> new CodeDecoder(monitored, new HashSet<>(2)))
          .pagers()
          .add(monitored.pager());
    }
    return List.copyOf(alike.values());
  }
}

package org.tonebench.exchange.export;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.exchange.column.ListField;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.text.SourceSyntax;

/** What a system records of a pager, group or stack besides its addresses, as a list's cells. */
public final class ListFacts {
  private ListFacts() {}

  /** Only those that are set. */
  public static Map<ListField, String> of(PagingTarget target) {
    Map<ListField, String> facts = new EnumMap<>(ListField.class);
    if (target.source() instanceof Pageable paged) {
      facts.put(ListField.NUMBER, Objects.toString(paged.getNumber(), ""));
    }
    if (target.source() instanceof Callee callee) {
      facts.put(ListField.LOCKED, yes(callee.isLocked()));
    }
    if (target.source() instanceof Pager pager) {
      facts.put(ListField.MODEL, TypeLimits.typeOf(pager).map(PagerType::getName).orElse(""));
      facts.put(ListField.SERIAL, Objects.toString(pager.getSerialNumber(), ""));
      facts.put(ListField.OWNER, Objects.toString(pager.getOwner(), ""));
      facts.put(ListField.COUNT, Objects.toString(pager.getCount(), ""));
      facts.put(ListField.ANALOG, yes(pager.isAnalog()));
      facts.put(ListField.CARRIER_SQUELCH, yes(pager.isCarrierSquelch()));
      facts.put(
          ListField.FURTHER_CHANNELS,
          pager.getFurtherChannels().stream()
              .filter(WholeSystem::isLinked)
              .map(channel -> SourceSyntax.name(channel.getName()))
              .collect(Collectors.joining(", ")));
    }
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  private static String yes(boolean set) {
    return set ? "yes" : "";
  }
}

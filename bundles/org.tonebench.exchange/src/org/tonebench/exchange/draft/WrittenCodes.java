package org.tonebench.exchange.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tonebench.base.Refusal;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.PagerCode;

/** Reads addresses that another file holds in the language's syntax. */
public final class WrittenCodes {
  private WrittenCodes() {}

  /**
   * The code of each text. They are parsed together, since one parse of many is far quicker than
   * many parses. Asking for the code of a text that is no address throws a {@link Refusal}.
   */
  public static Map<String, Supplier<PagerCode>> of(List<String> texts) {
    Map<String, Supplier<PagerCode>> codes = new HashMap<>();
    if (texts.isEmpty()) {
      return codes;
    }
    UntrustedText.faultyAddresses(texts)
        .forEach((text, fault) -> codes.put(text, refused(text, fault)));
    List<String> parsing =
        texts.stream().distinct().filter(text -> !codes.containsKey(text)).toList();
    List<Pager> pagers =
        UntrustedText.parse(
                parsing.stream()
                    .map(text -> "pager p { " + text + " }")
                    .collect(Collectors.joining("\n")))
            .root()
            .getPagers();
    for (int at = 0; at < parsing.size(); at++) {
      codes.put(parsing.get(at), code(parsing.get(at), pagers.get(at)));
    }
    return codes;
  }

  private static Supplier<PagerCode> code(String text, Pager pager) {
    boolean alone =
        pager.getAddresses().size() == 1
            && pager.eClass().getEAllAttributes().stream().filter(pager::eIsSet).count() == 1;
    if (!alone) {
      return refused(text, "write one address, and nothing else");
    }
    AddressResolution read = CodeResolver.resolve(pager.getAddresses().get(0));
    if (read instanceof AddressResolution.Resolved resolved) {
      return resolved::code;
    }
    return refused(
        text,
        read instanceof AddressResolution.Faulty faulty
            ? faulty.finding().message()
            : "it has no code yet, or names what the catalog lacks");
  }

  private static Supplier<PagerCode> refused(String text, String fault) {
    return () -> {
      throw new Refusal(SystemDraft.excerpt(text) + " is not an address: " + fault);
    };
  }
}

package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeSpace.NumberedAddress;
import org.tonebench.analysis.assign.ReplacementCodes;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.analysis.pagers.PlainPagerRule;
import org.tonebench.analysis.repair.CodeOnAir.CodeDecoder;
import org.tonebench.analysis.repair.CodeOnAir.CodePage;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.PagerCode;

/**
 * The codes that one address may be changed to, whoever else has them. They are in its plan, fit
 * its pagers' types and the path, and are sent by each encoder that sends it now.
 */
final class NewCodeSource {
  private final HeldCode code;
  private final Address address;
  private final boolean warnings;
  private final ReplacementCodes replacements;
  private final List<ViewedCode> viewed = new ArrayList<>();
  private final List<ConfiguredEncoder> encoders;
  private final List<ConfiguredEncoder> senders;
  private final List<ConfiguredEncoder> required;

  private record ViewedCode(
      AirView view, PagedAddress page, Set<Pager> meant, List<CodeDecoder> decoders) {}

  NewCodeSource(
      HeldCode code, List<AirView> views, ReplacementCodes replacements, boolean warnings) {
    this.code = code;
    this.warnings = warnings;
    this.replacements = replacements;
    address = code.written().orElseThrow();
    for (AirView view : views) {
      HeldCode twin = view.codes().get(code.index());
      viewed.add(
          new ViewedCode(
              view,
              twin.pages().get(0),
              CodeOnAir.meantBy(view.resolved(), code.name()),
              CodeOnAir.decodersOf(twin.listeners())));
    }
    PagedAddress page = code.pages().get(0);
    encoders =
        views.get(0).resolved().encodersOn(page.channel()).stream()
            .filter(any -> any.serves(page))
            .toList();
    senders = encoders.stream().filter(encoder -> encoder.keysFor(page).isPresent()).toList();
    required = senders.stream().filter(encoder -> !copiesTones(encoder)).toList();
  }

  /** In the order of preference; numbers that {@code taken} accepts may be left out. */
  Stream<NumberedAddress> entries(Optional<Predicate<NumberedAddress>> taken) {
    return replacements.of(
        address, code.pages().get(0).code(), entry -> areSent(required, entry), taken);
  }

  /**
   * Whether it keeps the first or the last tone. Numbers have none to keep, and count as doing so.
   */
  boolean keepsTone(NumberedAddress entry) {
    PagerCode old = code.pages().get(0).code();
    return !VocoderEffect.isDocumented(old)
        || ReplacementCodes.keepsTone(old.tones(), entry.code().tones());
  }

  /** Equal for addresses that may be changed to the same codes. */
  List<Object> kind() {
    List<Object> kind =
        new ArrayList<>(List.of(address.eClass(), code.pages().get(0).channel(), required));
    kind.add(TypeLimits.typesOf((Callee) address.eContainer()));
    for (var feature : address.eClass().getEAllStructuralFeatures()) {
      if (feature != AddressPackage.Literals.ADDRESS__CAPCODE) {
        kind.add(Optional.ofNullable(address.eGet(feature)));
      }
    }
    kind.add(Objects.requireNonNullElse(address.getCapcode(), "").length());
    for (CodeDecoder decoder : viewed.get(0).decoders()) {
      Pager pager = decoder.first().pager();
      kind.add(List.of(decoder.first().limits(), pager.eClass(), pager.isAnalog()));
    }
    return kind;
  }

  /** Whether the encoders send it as they are set, as far as they send the present code. */
  boolean isReached(NumberedAddress entry) {
    return senders.isEmpty()
        ? encoders.isEmpty() || encoders.stream().anyMatch(one -> areSent(List.of(one), entry))
        : areSent(senders, entry);
  }

  /** Empty where the code does not fit. */
  Optional<NewCode> tried(NumberedAddress entry) {
    PagerCode sent = entry.code();
    boolean weak =
        sent.tones().stream().anyMatch(ChannelPaths.of(code.pages().get(0).channel())::weakens);
    if (weak && warnings
        || !TypeLimits.fits((Callee) address.eContainer(), sent)
        || !areSent(required, entry)) {
      return Optional.empty();
    }
    List<CodeOnAir> onAir = new ArrayList<>();
    for (ViewedCode old : viewed) {
      CodeOnAir now = onAir(old, entry);
      for (CodeDecoder decoder : now.decoders()) {
        if (!decoder.first().answers(now.pages().get(0).heard())) {
          if (old.view().mustHear(decoder.first())) {
            return Optional.empty();
          }
          weak |= !sent.tones().isEmpty();
        }
      }
      onAir.add(now);
    }
    return Optional.of(new NewCode(code.index(), entry, onAir, isReached(entry), weak));
  }

  /** An encoder that is told only a pager's name may hold its tones, and then follows a change. */
  private boolean copiesTones(ConfiguredEncoder encoder) {
    if (!ReplacementCodes.isInHertz(address)) {
      return false;
    }
    var settings = encoder.declaration().eAllContents();
    while (settings.hasNext()) {
      if (settings.next().eCrossReferences().contains(address.eContainer())) {
        return true;
      }
    }
    return encoder.isToldToPage(code.name());
  }

  private boolean areSent(List<ConfiguredEncoder> some, NumberedAddress entry) {
    return some.stream().allMatch(encoder -> sentBy(encoder, viewed.get(0), entry).isPresent());
  }

  private static Optional<PagerCode> sentBy(
      ConfiguredEncoder encoder, ViewedCode old, NumberedAddress entry) {
    List<MonitoredAddress> listeners =
        decoders(old, entry).stream().map(CodeDecoder::first).toList();
    PagedAddress page = old.page();
    // By its name an encoder may find the present code, and without it may not serve a neighbour.
    return Stream.of("", page.name())
        .flatMap(
            name ->
                encoder
                    .keysFor(
                        new PagedAddress(
                            name,
                            page.source(),
                            page.channel(),
                            entry.text(),
                            entry.code(),
                            listeners))
                    .stream())
        .map(keys -> keys.sent().code())
        .findFirst();
  }

  private static CodeOnAir onAir(ViewedCode old, NumberedAddress entry) {
    List<CodePage> pages = new ArrayList<>(1);
    pages.add(CodePage.of(old.page().channel(), entry.code(), old.meant(), false));
    for (ConfiguredEncoder encoder : old.view().resolved().encodersOn(old.page().channel())) {
      if (encoder.serves(old.page())) {
        sentBy(encoder, old, entry)
            .filter(sent -> !sent.equals(entry.code()))
            .ifPresent(sent -> pages.add(CodePage.of(encoder.channel(), sent, old.meant(), true)));
      }
    }
    return new CodeOnAir(pages, decoders(old, entry));
  }

  private static List<CodeDecoder> decoders(ViewedCode old, NumberedAddress entry) {
    return old.decoders().stream()
        .map(
            decoder ->
                new CodeDecoder(
                    retuned(old.view().resolved(), decoder.first(), entry), decoder.pagers()))
        .toList();
  }

  private static MonitoredAddress retuned(
      ResolvedSystem resolved, MonitoredAddress old, NumberedAddress entry) {
    Pager pager = old.pager();
    var plain =
        new MonitoredAddress(
            pager,
            old.channel(),
            old.source(),
            entry.text(),
            entry.code(),
            old.group(),
            old.limits(),
            PlainPagerRule.of(pager, old.channel(), entry.code()));
    return MakeRegistry.of(pager).stream()
        .flatMap(
            make ->
                make
                    .program(pager, List.of(plain), resolved.system())
                    .monitoredAddresses()
                    .stream())
        .filter(own -> own.source() == old.source() && own.code().equals(entry.code()))
        .findFirst()
        .orElse(plain);
  }
}

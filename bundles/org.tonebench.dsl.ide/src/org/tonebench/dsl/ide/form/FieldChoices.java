package org.tonebench.dsl.ide.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.devices.MakeEntry;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.dsl.ide.edit.AddressChoices;
import org.tonebench.dsl.ide.edit.EditedNames;
import org.tonebench.dsl.ide.edit.GrammarClause;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.guard.Ctcss;
import org.tonebench.signal.path.ChannelWidth;
import org.tonebench.signal.radio.PagingFormats;

/** What a form offers for a clause, from its make's memory model or else from the grammar. */
public final class FieldChoices {
  private FieldChoices() {}

  /** Empty where there is nothing to choose from. The context gives the file, and the channel. */
  public static Optional<Function<String, List<String>>> of(
      ParsedSystem parsed, EObject context, GrammarClause clause, Optional<MemorySetting> setting) {
    if (clause.feature() == SystemPackage.Literals.CALLEE__ADDRESSES) {
      Optional<String> channel =
          context instanceof OnChannel placed
              ? parsed.resolved().system().channelOf(placed).map(Channel::getName)
              : parsed.resolved().system().channelsOpenTo(context).stream()
                  .findFirst()
                  .map(Channel::getName);
      return Optional.of(typed -> AddressChoices.after(parsed, typed, channel));
    }
    Optional<EClass> named = clause.namedType();
    if (named.isPresent()) {
      return Optional.of(
          matching(
              () -> {
                List<String> names = new ArrayList<>(EditedNames.openTo(context, named.get()));
                if (clause.feature() == SystemPackage.Literals.PAGER__TYPE) {
                  names.addAll(makes(false));
                }
                return names;
              }));
    }
    List<String> words = wordsOf(context, clause);
    return words.isEmpty()
        ? setting
            .filter(known -> !known.isIndirect() && !clause.holdsParts())
            .flatMap(FieldChoices::of)
        : Optional.of(matching(() -> words));
  }

  static Optional<Function<String, List<String>>> of(MemorySetting setting) {
    List<String> values =
        SettingValues.proposals(setting).stream()
            .map(QuotedStrings::unquotedIfQuoted)
            .filter(value -> !value.isEmpty())
            .toList();
    return values.isEmpty() || setting.isSecret()
        ? Optional.empty()
        : Optional.of(matching(() -> values));
  }

  /** Offers those that start with what is typed. */
  public static Function<String, List<String>> matching(Supplier<List<String>> all) {
    return typed ->
        all.get().stream()
            .filter(
                choice ->
                    choice.regionMatches(
                        true,
                        choice.startsWith("\"") && !typed.startsWith("\"") ? 1 : 0,
                        typed,
                        0,
                        typed.length()))
            .toList();
  }

  private static List<String> wordsOf(EObject context, GrammarClause clause) {
    EStructuralFeature feature = clause.feature();
    if (feature == SystemPackage.Literals.CHANNEL__GUARD) {
      return Stream.concat(Stream.of("dcs "), Ctcss.STANDARD.stream().map(Frequency::toString))
          .toList();
    }
    if (feature == SystemPackage.Literals.CHANNEL__BANDWIDTH) {
      return Stream.of(ChannelWidth.values()).map(ChannelWidth::text).toList();
    }
    if (feature == SystemPackage.Literals.PAGER_TYPE__FORMATS) {
      return PagingFormats.all().stream().map(PagingFormat::keyword).toList();
    }
    if (feature == SystemPackage.Literals.GENERIC_ENCODER__MAKE) {
      return context instanceof Encoder ? MakeRegistry.genericEncoderNames() : makes(true);
    }
    if (feature == AddressPackage.Literals.FIVE_TONE_ADDRESS__SERIES) {
      return Stream.of(FiveToneSeries.values()).map(FiveToneSeries::name).toList();
    }
    if (feature == SystemPackage.Literals.WAIVER__FINDING) {
      return SystemChecks.kinds().stream().map(FindingKind::code).distinct().sorted().toList();
    }
    return clause.words().stream().map(word -> clause.holdsParts() ? word + " " : word).toList();
  }

  private static List<String> makes(boolean encoders) {
    return MakeRegistry.entries().stream()
        .filter(make -> make.isEncoder() == encoders)
        .map(MakeEntry::name)
        .toList();
  }
}

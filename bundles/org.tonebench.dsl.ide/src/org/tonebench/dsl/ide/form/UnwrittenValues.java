package org.tonebench.dsl.ide.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Durations;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.dsl.ide.edit.GrammarClause;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.present.ModelHelp;
import org.tonebench.dsl.printing.ModelPrinter;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Tolerance;

/** The value that holds where the text states none, and whether it is derived or the default. */
final class UnwrittenValues {
  private final ResolvedSystem resolved;
  private final EObject declaration;
  private final Optional<EncoderConfiguration> configuration;
  private final Optional<MemoryImage> memory;

  /** A value as a person would type it, and why it holds. */
  record HeldValue(String text, ValueOrigin origin) {
    static final HeldValue NONE = new HeldValue("", ValueOrigin.DEFAULT);
  }

  UnwrittenValues(ResolvedSystem resolved, EObject declaration) {
    this.resolved = resolved;
    this.declaration = declaration;
    configuration =
        resolved.encoders().stream()
            .filter(unit -> unit.declaration() == declaration)
            .findFirst()
            .map(ConfiguredEncoder::configuration);
    memory =
        configuration
            .flatMap(EncoderConfiguration::memory)
            .or(
                () ->
                    Optional.ofNullable(resolved.receivers().get(declaration))
                        .flatMap(ProgrammedReceiver::memory));
  }

  HeldValue of(EObject owner, EStructuralFeature feature) {
    Optional<MemorySetting> setting =
        SystemEdit.memorySetting(owner, feature).filter(known -> known.getFeature() == feature);
    if (setting.isPresent()) {
      return of(setting.get(), owner == declaration);
    }
    String usual = ModelHelp.defaultOf(feature).orElse("");
    String derived = derived(owner, feature).orElse(usual);
    return new HeldValue(
        derived, derived.equals(usual) ? ValueOrigin.DEFAULT : ValueOrigin.DERIVED);
  }

  /** A setting of the unit has the value in its memory; one of a part has the factory's. */
  HeldValue of(MemorySetting setting, boolean ofUnit) {
    Optional<MemoryImage> image =
        memory.filter(known -> ofUnit && known.map().settings().contains(setting));
    Optional<Object> value =
        image
            .flatMap(known -> known.find(setting))
            .or(() -> Optional.ofNullable(setting.getDefaultValue()));
    return new HeldValue(
        value.map(known -> SettingValues.plainText(setting, known)).orElse(""),
        image.filter(known -> !known.isDefault(setting)).isPresent()
            ? ValueOrigin.DERIVED
            : ValueOrigin.DEFAULT);
  }

  /** The parts that an encoder derives where none is written, such as its formats. */
  List<String> derivedParts(GrammarClause clause) {
    ModelPrinter printer = TextAnalyser.language().service(ModelPrinter.class);
    return configuration.stream()
        .flatMap(known -> printer.settingLines(known.model()).stream())
        .filter(line -> !line.endsWith("{") && clause.words().contains(line.split(" ")[0]))
        .toList();
  }

  private Optional<String> derived(EObject owner, EStructuralFeature feature) {
    if (owner instanceof OnChannel placed
        && feature == SystemPackage.Literals.ON_CHANNEL__CHANNEL) {
      return resolved.system().channelOf(placed).map(Channel::getName);
    }
    if (!(owner instanceof Pager pager)) {
      return Optional.empty();
    }
    DecoderTolerances limits = resolved.system().tolerancesOf(pager);
    return Optional.ofNullable(
        Map.<EStructuralFeature, String>of(
                SystemPackage.Literals.DECODER_LIMITS__TOLERANCE, limits.tolerance().toString(),
                SystemPackage.Literals.DECODER_LIMITS__TONE_SHARE,
                    new Tolerance(limits.toneShare() * 100).toString(),
                SystemPackage.Literals.DECODER_LIMITS__GAP_SLACK, Durations.text(limits.gapSlack()))
            .get(feature));
  }
}

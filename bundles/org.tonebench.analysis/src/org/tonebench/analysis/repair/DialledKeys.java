package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.radio.RadioLink;

/** Keeps the lines that name a code by its keys true, once codes have changed. */
final class DialledKeys {
  /** What the makes' models call a setting or a scenario's step that holds a pager's keys. */
  private static final Set<String> KEY_FEATURES = Set.of("dial", "keys", "substitute");

  private final ResolvedSystem before;
  private final ResolvedSystem after;
  private final boolean imports;
  private final List<TextEdit> edits = new ArrayList<>();
  private final List<String> notes;

  /**
   * One encoder before and after.
   *
   * @param renamed the new keys of each code by its old ones, which several codes may have shared
   * @param inUse the keys that reach some code afterwards
   */
  private record RekeyedEncoder(
      ConfiguredEncoder old,
      ConfiguredEncoder now,
      Map<String, List<String>> renamed,
      Set<String> inUse) {}

  private DialledKeys(
      ResolvedSystem before, ResolvedSystem after, boolean imports, List<String> notes) {
    this.before = before;
    this.after = after;
    this.imports = imports;
    this.notes = notes;
  }

  /**
   * The recoded text with its keys brought up to date. The settings come first, since an {@code
   * expect} line may dial a fixed stack or a substitute.
   *
   * @param notes gets a sentence for each line that is changed, or should be looked at
   */
  static EditableSystem updated(
      ResolvedSystem before, EditableSystem recoded, boolean imports, List<String> notes) {
    EditableSystem set =
        new DialledKeys(before, recoded.resolved(), imports, notes)
            .applied(recoded, DialledKeys::updateSettings);
    return new DialledKeys(before, set.resolved(), imports, notes)
        .applied(set, DialledKeys::updateExpectations);
  }

  private EditableSystem applied(
      EditableSystem text, BiConsumer<DialledKeys, RekeyedEncoder> update) {
    for (int at = 0; at < Math.min(before.encoders().size(), after.encoders().size()); at++) {
      update.accept(this, compared(before.encoders().get(at), after.encoders().get(at)));
    }
    return edits.isEmpty() ? text : text.edited(edits).orElseThrow();
  }

  private void updateSettings(RekeyedEncoder encoder) {
    EObject declaration = encoder.now().declaration();
    Stream.concat(
            Stream.of(declaration),
            after.system().all(PagingSystem::getStatements).stream()
                .filter(statement -> statement.getEncoder() == declaration))
        .forEach(top -> top.eAllContents().forEachRemaining(part -> updateKeys(encoder, part)));
  }

  private void updateExpectations(RekeyedEncoder encoder) {
    after.system().all(PagingSystem::getExpectations).stream()
        .filter(line -> line.getEncoder() == encoder.now().declaration())
        .forEach(line -> updateExpectation(encoder, line));
  }

  private RekeyedEncoder compared(ConfiguredEncoder old, ConfiguredEncoder now) {
    var encoder = new RekeyedEncoder(old, now, new LinkedHashMap<>(), new HashSet<>());
    HeldCodes codes = HeldCodes.of(before);
    for (HeldCode code : codes.on(old.channel())) {
      Optional<String> keys =
          HeldCodes.of(after).twinOf(code, codes).flatMap(twin -> keysOf(now, twin));
      keys.ifPresent(encoder.inUse()::add);
      keysOf(old, code)
          .filter(former -> keys.isPresent() && !keys.get().equals(former))
          .ifPresent(
              former ->
                  encoder
                      .renamed()
                      .computeIfAbsent(former, key -> new ArrayList<>())
                      .add(keys.get()));
    }
    return encoder;
  }

  private static Optional<String> keysOf(ConfiguredEncoder encoder, HeldCode code) {
    return code.pages().stream()
        .flatMap(page -> encoder.keysFor(page).stream())
        .map(DialResult.DialKeys::keys)
        .findFirst();
  }

  /** The line keeps its pagers where other keys alert just those, and else says who alerts now. */
  private void updateExpectation(RekeyedEncoder encoder, Expectation line) {
    String keys = line.getKeys();
    Set<String> wanted =
        line.getAlerts().stream()
            .filter(WholeSystem::isLinked)
            .map(Pager::getName)
            .collect(Collectors.toSet());
    Optional<Set<String>> now = alerted(after, encoder.now(), keys, line);
    if (now.equals(Optional.of(wanted))) {
      return;
    }
    String old = "expect " + encoder.now().name() + " dial " + SourceSyntax.keys(keys);
    List<String> others = respelled(encoder, keys);
    Optional<String> better =
        others.stream()
            .filter(other -> alerted(after, encoder.now(), other, line).equals(Optional.of(wanted)))
            .findFirst();
    if (better.isPresent()) {
      edit(
          line,
          new TextEdit.Replace(
              ModelPlace.of(line, SystemPackage.Literals.EXPECTATION__KEYS),
              SourceSyntax.keys(better.get())),
          "'" + old + "'",
          "dial " + SourceSyntax.keys(better.get()));
    } else if (alerted(before, encoder.old(), keys, line).equals(Optional.of(wanted))) {
      String dialled = now.orElse(Set.of()).isEmpty() && !others.isEmpty() ? others.get(0) : keys;
      List<String> names =
          List.copyOf(alerted(after, encoder.now(), dialled, line).orElse(Set.of()));
      String rest =
          "dial "
              + SourceSyntax.keys(dialled)
              + (line.getMessage() == null
                  ? ""
                  : " message " + SourceSyntax.quoted(line.getMessage()))
              + " alerts "
              + (names.isEmpty()
                  ? "nobody"
                  : names.stream().map(SourceSyntax::name).collect(Collectors.joining(", ")));
      edit(
          line,
          new TextEdit.Replace(
              ModelPlace.of(line),
              "expect " + SourceSyntax.name(encoder.now().name()) + " " + rest),
          "'" + old + "'",
          rest);
    }
  }

  /** The keys with every changed code's replaced, as in a stack, and then with each one's alone. */
  private static List<String> respelled(RekeyedEncoder encoder, String keys) {
    List<String> named =
        encoder.renamed().keySet().stream()
            .filter(keys::contains)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    Set<String> others = new LinkedHashSet<>();
    if (!named.isEmpty()) {
      others.add(
          Pattern.compile(named.stream().map(Pattern::quote).collect(Collectors.joining("|")))
              .matcher(keys)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          encoder.renamed().getOrDefault(found.group(), List.of("")).get(0))));
    }
    for (String old : named) {
      encoder
          .renamed()
          .getOrDefault(old, List.of())
          .forEach(now -> others.add(keys.replace(old, now)));
    }
    return List.copyOf(others);
  }

  /** The settings of one code follow its pagers. Those of a range cannot, so they get a note. */
  private void updateCodeSettings(RekeyedEncoder encoder, CodeSettingsLine line) {
    encoder
        .renamed()
        .forEach(
            (old, renamed) -> {
              String what = "the line 'code " + line.codes() + "' of " + encoder.now().name();
              for (String now : renamed) {
                if (line.covers(old) == line.covers(now)) {
                  continue;
                }
                if (line.codes().equals(old)
                    && renamed.size() == 1
                    && !encoder.inUse().contains(old)
                    && !line.hasSiblingFor(now)) {
                  edit(
                      line.element(),
                      new TextEdit.Replace(line.firstPlace(), now),
                      what,
                      "code " + now);
                } else {
                  notes.add(
                      "Look at "
                          + what
                          + ": the pagers of code "
                          + old
                          + " now have code "
                          + now
                          + ", to which the line "
                          + (line.covers(now) ? "applies." : "does not apply."));
                }
              }
            });
  }

  private void updateKeys(RekeyedEncoder encoder, EObject part) {
    CodeSettingsLine.of(part).ifPresent(line -> updateCodeSettings(encoder, line));
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      if (KEY_FEATURES.contains(attribute.getName())) {
        Object value = part.eGet(attribute);
        List<?> values = value instanceof List<?> many ? many : Stream.ofNullable(value).toList();
        for (int at = 0; at < values.size(); at++) {
          String keys = String.valueOf(values.get(at));
          List<String> now = encoder.renamed().getOrDefault(keys, List.of());
          String what =
              "the "
                  + EnglishText.spaced(part.eClass().getName())
                  + " of "
                  + encoder.now().name()
                  + " that has "
                  + SourceSyntax.keys(keys);
          if (now.size() == 1 && !encoder.inUse().contains(keys)) {
            var place = new ModelPlace(part, attribute, attribute.isMany() ? at : -1);
            edit(
                part,
                new TextEdit.Replace(place, SourceSyntax.keys(now.get(0))),
                what,
                SourceSyntax.keys(now.get(0)));
          } else if (!now.isEmpty()) {
            notes.add(
                "Look at "
                    + what
                    + ": several codes had those keys, and one of them is now "
                    + EnglishText.or(now.stream().map(SourceSyntax::keys).toList())
                    + ".");
          }
        }
      }
    }
  }

  private void edit(EObject element, TextEdit edit, String what, String now) {
    if (imports || WholeSystem.fileOf(element) == after.system().root()) {
      edits.add(edit);
      notes.add("Changed " + what + " to say '" + now + "'.");
    } else {
      notes.add("In an imported file, " + what + " must now say '" + now + "'.");
    }
  }

  /** Empty where the encoder takes no such keys. */
  private static Optional<Set<String>> alerted(
      ResolvedSystem resolved, ConfiguredEncoder encoder, String keys, Expectation line) {
    try {
      Set<String> names = new LinkedHashSet<>();
      encoder
          .configuration()
          .emulator()
          .dial(
              encoder.configuration().asDialled(keys),
              Objects.requireNonNullElse(line.getMessage(), ""))
          .stream()
          .map(keyUp -> RadioLink.predict(ChannelGuards.keyed(encoder.channel(), keyUp)))
          .map(heard -> resolved.pagerPopulation().answering(encoder.channel(), heard))
          .forEach(answering -> names.addAll(PagerPopulation.names(answering)));
      return Optional.of(names);
    } catch (Refusal noSuchKeys) {
      return Optional.empty();
    }
  }
}

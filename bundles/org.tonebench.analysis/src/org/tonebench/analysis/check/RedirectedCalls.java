package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.falsing.ConflictParty;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Where an address moves from pagers to a group, those who called the pagers call the group. */
final class RedirectedCalls {
  private final Map<EObject, List<ModelPlace>> inStacks = new HashMap<>();
  private final Map<EObject, List<ModelPlace>> inPages = new HashMap<>();

  /** For the calls that are written in one file. */
  RedirectedCalls(PagingSystem file) {
    file.getStacks().stream()
        .flatMap(stack -> stack.getEntries().stream())
        .forEach(entry -> note(inStacks, entry.getCallee(), ModelPlace.of(entry)));
    for (Encoder encoder : file.getEncoders()) {
      for (int at = 0; at < encoder.getPages().size(); at++) {
        note(
            inPages,
            encoder.getPages().get(at),
            new ModelPlace(encoder, SystemPackage.Literals.ENCODER__PAGES, at));
      }
    }
  }

  /**
   * The edits for addresses of this file. A stack sends the same pages as before, and a pager that
   * keeps another address is still called by its own name.
   */
  List<TextEdit> to(String group, List<ConflictParty> parties) {
    List<EObject> emptied =
        parties.stream()
            .map(party -> party.source().eContainer())
            .filter(owner -> owner instanceof Pager pager && pager.getAddresses().size() == 1)
            .distinct()
            .toList();
    Map<EObject, ModelPlace> firstListed = new LinkedHashMap<>();
    placesOf(inPages, emptied)
        .forEach(
            place ->
                firstListed.merge(
                    place.element(),
                    place,
                    BinaryOperator.minBy(Comparator.comparingInt(ModelPlace::index))));
    return Stream.concat(placesOf(inStacks, emptied), firstListed.values().stream())
        .<TextEdit>map(place -> new TextEdit.Replace(place, SourceSyntax.name(group)))
        .toList();
  }

  private static void note(Map<EObject, List<ModelPlace>> calls, EObject called, ModelPlace place) {
    calls.computeIfAbsent(called, key -> new ArrayList<>()).add(place);
  }

  private static Stream<ModelPlace> placesOf(
      Map<EObject, List<ModelPlace>> calls, List<EObject> called) {
    return called.stream().flatMap(pager -> calls.getOrDefault(pager, List.of()).stream());
  }
}

package org.tonebench.analysis.check;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.falsing.ConflictParty;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Where an address moves from pagers to a group, those who called the pagers call the group. */
final class RedirectedCalls {
  private RedirectedCalls() {}

  /**
   * The edits in the file that holds the addresses. A stack sends the same pages as before, and a
   * pager that keeps another address is still called by its own name.
   */
  static List<TextEdit> to(String group, List<ConflictParty> parties) {
    Set<EObject> emptied =
        parties.stream()
            .map(party -> party.source().eContainer())
            .filter(owner -> owner instanceof Pager pager && pager.getAddresses().size() == 1)
            .collect(Collectors.toSet());
    PagingSystem file = WholeSystem.fileOf(parties.get(0).source());
    Stream<ModelPlace> inStacks =
        file.getStacks().stream()
            .flatMap(stack -> stack.getEntries().stream())
            .filter(entry -> emptied.contains(entry.getCallee()))
            .map(ModelPlace::of);
    Stream<ModelPlace> inPages =
        file.getEncoders().stream().flatMap(encoder -> firstListed(encoder, emptied));
    return Stream.concat(inStacks, inPages)
        .<TextEdit>map(place -> new TextEdit.Replace(place, SourceSyntax.name(group)))
        .toList();
  }

  private static Stream<ModelPlace> firstListed(Encoder encoder, Set<EObject> pagers) {
    return IntStream.range(0, encoder.getPages().size())
        .filter(at -> pagers.contains(encoder.getPages().get(at)))
        .limit(1)
        .mapToObj(at -> new ModelPlace(encoder, SystemPackage.Literals.ENCODER__PAGES, at));
  }
}

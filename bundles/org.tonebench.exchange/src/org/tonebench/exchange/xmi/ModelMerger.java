package org.tonebench.exchange.xmi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;

/** Makes one model of a system's files, so that it opens with none of them at hand. */
final class ModelMerger {
  private ModelMerger() {}

  static PagingSystem merged(WholeSystem system) {
    var copier = new EcoreUtil.Copier();
    List<PagingSystem> copies = List.copyOf(copier.copyAll(system.files()));
    copier.copyReferences();
    PagingSystem whole = copies.get(copies.size() - 1);
    if (copies.size() > 1) {
      copier.forEach((original, copy) -> spellOut(system, original, copy, copier));
      nameApart(copies);
      for (EReference kind : whole.eClass().getEAllContainments()) {
        whole.eSet(
            kind, copies.stream().flatMap(file -> ((List<?>) file.eGet(kind)).stream()).toList());
      }
    }
    whole.getImports().clear();
    return whole;
  }

  /**
   * Files may repeat the name of a channel, a pager type or a chart, but one file cannot. The main
   * file's stay.
   */
  private static void nameApart(List<PagingSystem> files) {
    List<PagingSystem> mainFirst = new ArrayList<>(files);
    Collections.reverse(mainFirst);
    for (EReference kind : mainFirst.get(0).eClass().getEAllContainments()) {
      Set<String> taken = new HashSet<>();
      for (PagingSystem file : mainFirst) {
        for (Object element : (List<?>) file.eGet(kind)) {
          if (element instanceof Channel channel) {
            channel.setName(unused(channel.getName(), taken::add));
          } else if (element instanceof PagerType type) {
            type.setName(unused(type.getName(), taken::add));
          } else if (element instanceof CatalogEntry chart) {
            chart.setName(
                unused(chart.getName(), name -> taken.add(name.toLowerCase(Locale.ROOT))));
          }
        }
      }
    }
  }

  private static String unused(String wanted, Predicate<String> claim) {
    String name = wanted;
    for (int copy = 2; !claim.test(name); copy++) {
      name = wanted + "-" + copy;
    }
    return name;
  }

  /**
   * Writes out the channel and tolerances that an element inherited from its own file, since the
   * merged file may have others.
   */
  private static void spellOut(
      WholeSystem system, EObject original, EObject copy, Map<EObject, EObject> copies) {
    if (original instanceof OnChannel element && system.all(PagingSystem::getChannels).size() > 1) {
      system
          .channelOf(element)
          .ifPresent(channel -> ((OnChannel) copy).setChannel((Channel) copies.get(channel)));
    }
    if (original instanceof Pager pager && pager.eContainer() != system.root()) {
      List<PagingSystem> files = new ArrayList<>(system.mainFilesOf(pager));
      files.remove(system.root());
      files.add(WholeSystem.fileOf(pager));
      for (EAttribute limit : SystemPackage.Literals.DECODER_LIMITS.getEAttributes()) {
        if (!pager.eIsSet(limit) && (pager.getType() == null || !pager.getType().eIsSet(limit))) {
          files.stream()
              .filter(file -> file.eIsSet(limit))
              .forEach(file -> copy.eSet(limit, file.eGet(limit)));
        }
      }
    }
  }
}

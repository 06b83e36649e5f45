package org.tonebench.dsl.ide.present;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.WrittenSetting;

/** Finds the setting of a make's memory model that a word stands for, and says what it takes. */
public final class SettingHelp {
  private SettingHelp() {}

  /** Its keyword, then its help, its range and its default. */
  public static List<String> lines(MemorySetting setting) {
    return List.of(setting.getKeyword(), SettingValues.describe(setting));
  }

  /** The setting whose keyword or value a node of the text is. */
  static Optional<MemorySetting> at(INode node) {
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(node);
    Optional<MemoryMap> memory =
        Optional.ofNullable(EcoreUtil2.getContainerOfType(owner, OnChannel.class))
            .flatMap(MakeRegistry::makeOf)
            .flatMap(DeviceMake::memoryMap);
    if (owner instanceof WrittenSetting line) {
      return memory.flatMap(map -> map.settingFor(String.valueOf(line.getKeyword())));
    }
    return node.getGrammarElement() instanceof AbstractElement element
        ? memory.flatMap(map -> statedBy(element, owner.eClass(), map))
        : Optional.empty();
  }

  /** The setting that a keyword of the grammar leads to, or that an assignment reads. */
  public static Optional<MemorySetting> statedBy(AbstractElement element, MemoryMap map) {
    return GrammarUtil.containingRule(element).getType().getClassifier() instanceof EClass owner
        ? statedBy(element, owner, map)
        : Optional.empty();
  }

  private static Optional<MemorySetting> statedBy(
      AbstractElement element, EClass owner, MemoryMap map) {
    return assignmentOf(element)
        .<EStructuralFeature>map(assignment -> owner.getEStructuralFeature(assignment.getFeature()))
        .flatMap(feature -> map.settingOf(owner, feature));
  }

  /** The assignment that an element of the grammar is part of, or that a keyword leads to. */
  static Optional<Assignment> assignmentOf(AbstractElement element) {
    return Optional.ofNullable(GrammarUtil.containingAssignment(element))
        .or(() -> element instanceof Keyword ? assignmentAfter(element) : Optional.empty());
  }

  /** The first assignment of what follows a keyword, or follows the choice that it is one of. */
  private static Optional<Assignment> assignmentAfter(AbstractElement keyword) {
    EObject part = keyword.eContainer() instanceof Group ? keyword : keyword.eContainer();
    if (!(part.eContainer() instanceof Group group)) {
      return Optional.empty();
    }
    return group.getElements().stream()
        .skip(group.getElements().indexOf(part) + 1)
        .findFirst()
        // What may be left out is another setting, as the series is after 'five-tone'.
        .filter(next -> !GrammarUtil.isOptionalCardinality(next))
        .flatMap(
            next ->
                next instanceof Assignment assignment
                    ? Optional.of(assignment)
                    : GrammarUtil.containedAssignments(next).stream().findFirst());
  }
}

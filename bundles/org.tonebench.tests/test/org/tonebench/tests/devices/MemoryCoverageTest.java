package org.tonebench.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.ReceiversPackage;
import org.tonebench.model.system.SystemPackage;

/** Every make's memory model accounts for all that can be written about the make. */
class MemoryCoverageTest {
  static Stream<Named<DeviceMake>> makes() {
    return MakeRegistry.all().stream().map(make -> Named.of(make.make(), make));
  }

  @ParameterizedTest
  @MethodSource("makes")
  void everyFeatureIsMappedOrListedAsHardware(DeviceMake make) {
    assertThat(namesOf(mapOf(make).unmappedFeatures())).isEmpty();
  }

  /** A model with no owner would pass the test above, whatever it left out. */
  @ParameterizedTest
  @MethodSource("makes")
  void aMakeWithAClassOfItsOwnNamesIt(DeviceMake make) {
    MemoryMap map = mapOf(make);
    EClass owner = map.model().getOwner();
    if (owner == null) {
      assertThat(map.settings()).allMatch(setting -> setting.getFeature() == null);
    } else {
      assertThat(owner.getEAllSuperTypes())
          .containsAnyOf(SystemPackage.Literals.ENCODER, SystemPackage.Literals.PAGER);
    }
  }

  @ParameterizedTest
  @MethodSource("makes")
  void everySettingHasASentenceOfHelp(DeviceMake make) {
    assertThat(mapOf(make).settings())
        .isNotEmpty()
        .filteredOn(setting -> setting.getHelp() == null || !setting.getHelp().matches("\\S.+\\."))
        .extracting(MemorySetting::getName)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("makes")
  void everyProposalIsALegalValue(DeviceMake make) {
    for (MemorySetting setting : mapOf(make).settings()) {
      for (String proposal : SettingValues.proposals(setting)) {
        Optional<Object> value = SettingValues.parse(setting, proposal.replace("\"", ""));
        assertThat(value.flatMap(typed -> SettingValues.legal(setting, typed)))
            .as("%s %s", setting.getName(), proposal)
            .isPresent();
      }
    }
  }

  /** The copy of the Ecore package shares no feature with the model, so all of it must show. */
  @Test
  void aFeatureThatIsNotMappedIsFoundAtAnyDepth() {
    EPackage copy = EcoreUtil.<EPackage>copy(ReceiversPackage.eINSTANCE);
    var added = EcoreFactory.eINSTANCE.createEAttribute();
    added.setName("added");
    added.setEType(EcorePackage.Literals.EINT);
    ((EClass) copy.getEClassifier("TableTone")).getEStructuralFeatures().add(added);
    DeviceMake radio =
        MakeRegistry.all().stream()
            .filter(make -> make.make().equals("EricssonPcs"))
            .findFirst()
            .orElseThrow();
    assertThat(namesOf(mapOf(radio).unmappedFeatures((EClass) copy.getEClassifier("EricssonPcs"))))
        .contains("TableTone.added");
  }

  private static MemoryMap mapOf(DeviceMake make) {
    assertThat(make.memoryMap()).as("the memory model of the %s", make.title()).isPresent();
    return make.memoryMap().orElseThrow();
  }

  private static List<String> namesOf(List<EStructuralFeature> features) {
    return features.stream()
        .map(feature -> feature.getEContainingClass().getName() + "." + feature.getName())
        .toList();
  }
}

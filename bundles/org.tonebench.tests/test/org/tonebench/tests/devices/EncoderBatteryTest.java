package org.tonebench.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Destination;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Devices;
import org.tonebench.devices.Dialling;
import org.tonebench.devices.Emulator;
import org.tonebench.devices.Setup;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.Finding;
import org.tonebench.tests.Systems;
import org.tonebench.tests.model15.RandomModel15;
import org.tonebench.tests.model32.RandomModel32;

/**
 * One battery for every make of encoder: write, read back, emulate and change, on random settings.
 */
class EncoderBatteryTest {
  private static final int ROUNDS = 25;

  /** By the start of a make's name: whole systems with one encoder of that make. */
  private static final Map<String, BiFunction<String, Random, String>> SYSTEMS =
      Map.of(
          "Model15",
          RandomModel15::system,
          "Model32",
          (make, random) -> RandomModel32.system(random));

  static Stream<Arguments> systems() {
    return Devices.encoders().stream()
        .flatMap(
            device ->
                IntStream.range(0, ROUNDS).mapToObj(seed -> Arguments.of(device.make(), seed)));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void filesAndSourceGiveTheSameFilesAgain(String make, int seed) {
    Setup setup = setupOf(network(system(make, seed)));
    Setup read = setup.device().read(DeviceFiles.ofText(setup.files()));
    assertThat(settingsIn(read.files())).isEqualTo(settingsIn(setup.files()));
    assertThat(read.assumptions()).isEmpty();
    assertThat(setup.changesFrom(read).files()).isEmpty();
    String source =
        String.join("\n", read.declarations())
            + "\nencoder E "
            + make
            + " {\n"
            + String.join("\n", read.source())
            + "\n}";
    assertThat(settingsIn(setupOf(network(source)).files()))
        .as(source)
        .isEqualTo(settingsIn(setup.files()));
    assertThat(setup.sheet()).isNotEmpty().allMatch(section -> !section.blocks().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theEmulatorReachesWhomTheDirectorySays(String make, int seed) {
    Network network = network(system(make, seed));
    assertReaches(network, setupOf(network).files());
  }

  /**
   * Changes are keyed after the old settings; a file that lists a whole state takes the old one's
   * place.
   */
  @ParameterizedTest
  @MethodSource("systems")
  void changesTurnTheOldUnitIntoTheNew(String make, int seed) {
    Setup old = setupOf(network(system(make, seed + ROUNDS)));
    Network network = network(system(make, seed));
    Setup now = setupOf(network);
    Map<String, String> files = new TreeMap<>(old.files());
    now.changesFrom(old)
        .files()
        .forEach(
            (name, text) ->
                files.merge(
                    name,
                    text,
                    (before, change) ->
                        name.equals("switches.txt")
                                || change.equals(now.files().get(name))
                                || now.device().factoryFiles().contains(name)
                            ? change
                            : before + change));
    assertThat(now.changesFrom(now.device().read(DeviceFiles.ofText(files))).summary()).isEmpty();
    assertReaches(network, files);
  }

  private static void assertReaches(Network network, Map<String, String> files) {
    Unit unit = network.units().get(0);
    Emulator emulator = unit.setup().device().emulator(DeviceFiles.ofText(files));
    List<Destination> reached =
        network.targets().stream()
            .flatMap(target -> target.addresses().stream())
            .filter(address -> unit.keysFor(address).isPresent())
            .toList();
    assertThat(reached).isNotEmpty();
    for (Destination address : reached) {
      Dialling.Keys keys = unit.keysFor(address).orElseThrow();
      assertThat(
              emulator.dial(unit.setup().asDialled(keys.keys()), "").stream()
                  .flatMap(keyUp -> keyUp.pages().stream()))
          .as(address.text() + " on " + keys.keys())
          .isNotEmpty()
          .allMatch(
              page -> page.code().sendsSameAs(keys.sent().code()) && address.isReachedBy(page));
    }
  }

  private static String system(String make, int seed) {
    String family =
        SYSTEMS.keySet().stream()
            .filter(make::startsWith)
            .findFirst()
            .orElseThrow(() -> new AssertionError(make + " has no random systems"));
    return SYSTEMS
        .get(family)
        .apply(make, new Random(new SplittableRandom(seed * 31L + make.hashCode()).nextLong()));
  }

  private static Network network(String text) {
    Source source = Systems.parse(text);
    assertThat(source.parses()).as(text).isTrue();
    assertThat(setupOf(source.network()).findings())
        .as(text)
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .isEmpty();
    return source.network();
  }

  private static Setup setupOf(Network network) {
    return network.units().get(0).setup();
  }

  /** Comments may name pagers, which a device does not know. */
  private static Map<String, String> settingsIn(Map<String, String> files) {
    Map<String, String> bare = new TreeMap<>();
    files.forEach(
        (name, text) -> bare.put(name, text.replaceAll(" *;.*", "").replaceAll("\n+", "\n")));
    return bare;
  }
}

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
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.Finding;
import org.tonebench.tests.TestSystems;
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
    return MakeRegistry.encoders().stream()
        .filter(device -> MakeRegistry.entry(device.make()).orElseThrow().hasOwnGrammar())
        .flatMap(
            device ->
                IntStream.range(0, ROUNDS).mapToObj(seed -> Arguments.of(device.make(), seed)));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void filesAndSourceGiveTheSameFilesAgain(String make, int seed) {
    EncoderConfiguration configuration = setupOf(resolved(system(make, seed)));
    EncoderConfiguration read =
        configuration.device().read(DeviceFiles.ofText(configuration.files()));
    assertThat(settingsIn(read.files())).isEqualTo(settingsIn(configuration.files()));
    assertThat(read.assumptions()).isEmpty();
    assertThat(configuration.changesFrom(read).files()).isEmpty();
    String source =
        String.join("\n", TestSystems.printer().catalogDeclarations(read.model()))
            + "\nencoder E "
            + make
            + " {\n"
            + String.join("\n", TestSystems.settingLines(read))
            + "\n}";
    assertThat(settingsIn(setupOf(resolved(source)).files()))
        .as(source)
        .isEqualTo(settingsIn(configuration.files()));
    assertThat(configuration.sheet()).isNotEmpty().allMatch(section -> !section.blocks().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theEmulatorReachesWhomTheDirectorySays(String make, int seed) {
    ResolvedSystem resolved = resolved(system(make, seed));
    assertReaches(resolved, setupOf(resolved).files());
  }

  /**
   * Changes are keyed after the old settings; a file that lists a whole state takes the old one's
   * place.
   */
  @ParameterizedTest
  @MethodSource("systems")
  void changesTurnTheOldUnitIntoTheNew(String make, int seed) {
    EncoderConfiguration old = setupOf(resolved(system(make, seed + ROUNDS)));
    ResolvedSystem resolved = resolved(system(make, seed));
    EncoderConfiguration now = setupOf(resolved);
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
    assertReaches(resolved, files);
  }

  private static void assertReaches(ResolvedSystem resolved, Map<String, String> files) {
    ConfiguredEncoder unit = resolved.encoders().get(0);
    EncoderEmulator emulator = unit.configuration().device().emulator(DeviceFiles.ofText(files));
    List<PagedAddress> reached =
        resolved.targets().stream()
            .flatMap(target -> target.addresses().stream())
            .filter(address -> unit.keysFor(address).isPresent())
            .toList();
    assertThat(reached).isNotEmpty();
    for (PagedAddress address : reached) {
      DialResult.DialKeys keys = unit.keysFor(address).orElseThrow();
      assertThat(
              emulator.dial(unit.configuration().asDialled(keys.keys()), "").stream()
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

  private static ResolvedSystem resolved(String text) {
    ParsedSystem parsed = TestSystems.parse(text);
    assertThat(parsed.parses()).as(text).isTrue();
    assertThat(setupOf(parsed.resolved()).findings())
        .as(text)
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .isEmpty();
    return parsed.resolved();
  }

  private static EncoderConfiguration setupOf(ResolvedSystem resolved) {
    return resolved.encoders().get(0).configuration();
  }

  /** Comments may name pagers, which a device does not know. */
  private static Map<String, String> settingsIn(Map<String, String> files) {
    Map<String, String> bare = new TreeMap<>();
    files.forEach(
        (name, text) -> bare.put(name, text.replaceAll(" *;.*", "").replaceAll("\n+", "\n")));
    return bare;
  }
}

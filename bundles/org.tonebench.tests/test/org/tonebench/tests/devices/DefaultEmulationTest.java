package org.tonebench.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.emulate.EmulateOption;
import org.tonebench.devices.emulate.EmulateRequest;
import org.tonebench.devices.emulate.EmulateResult;
import org.tonebench.devices.emulate.EncoderEmulation;
import org.tonebench.devices.emulate.MakeEmulation;
import org.tonebench.signal.air.Page;
import org.tonebench.tests.TestSystems;

/** What {@code emulate} does for an encoder that describes no options of its own. */
class DefaultEmulationTest {
  @TempDir Path folder;
  private EncoderEmulation emulation;

  /** A Model 15R stands in, behind a proxy that hides its own description. */
  @BeforeEach
  void generate() throws IOException {
    EncoderConfiguration rack =
        TestSystems.resolved("encoder Rack Model15R { format pocsag }")
            .encoders()
            .get(0)
            .configuration();
    for (var file : rack.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    var silent =
        (EncoderMake)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EncoderMake.class},
                (proxy, method, arguments) -> {
                  try {
                    return method.invoke(rack.device(), arguments);
                  } catch (InvocationTargetException e) {
                    throw e.getCause();
                  }
                });
    emulation = (EncoderEmulation) MakeEmulation.of(silent);
  }

  @Test
  void aFolderOrOneOfItsFilesSetsTheUnitUpAndTheMessageIsForTheLastPage() {
    Path file = folder.resolve("select-codes.txt");
    for (Path program : List.of(folder, file)) {
      EmulateResult result = emulation.run(new GivenOptions(program));
      List<Page> pages = result.sent().stream().flatMap(keyUp -> keyUp.pages().stream()).toList();
      assertThat(pages).extracting(Page::message).containsExactly("", "55");
      assertThat(pages.get(1).code().text()).contains("1200016");
      assertThat(result.inputs()).contains(file);
    }
  }

  @Test
  void anyOtherFileIsRefusedByName() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "Buy batteries.");
    assertThatThrownBy(() -> emulation.run(new GivenOptions(notes)))
        .isInstanceOf(Refusal.class)
        .hasMessageEndingWith("notes.txt holds no settings of a Zetron Model 15R");
    assertThatThrownBy(() -> emulation.run(new GivenOptions(folder.resolve("gone"))))
        .isInstanceOf(Refusal.class)
        .hasMessageEndingWith("gone is missing");
  }

  private record GivenOptions(Path program) implements EmulateRequest {
    @Override
    public List<String> texts(EmulateOption option) {
      return option.names().contains("--program")
          ? List.of(program.toString())
          : List.of("12000081", "12000161");
    }

    @Override
    public String message() {
      return "55";
    }

    @Override
    public void warn(String sentence) {
      throw new AssertionError(sentence);
    }

    @Override
    public EncoderConfiguration declare(List<String> lines) {
      throw new AssertionError(lines);
    }
  }
}

package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.tonebench.generator.Design;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.ui.app.DropIns;

@ExtendWith(WorkbenchDriver.class)
class DropInsTest {
  private static final String NAME = "example.roster";

  @TempDir Path folder;

  /** Packed into a bundle of its own; the tests' bundle does not register it. */
  public static final class RosterGenerator implements Generator {
    @Override
    public void generate(Design design, Output output) {
      output.text("roster.txt", design.directory().get(0).name());
    }
  }

  @AfterEach
  void uninstall() throws BundleException {
    for (Bundle bundle : FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
      if (NAME.equals(bundle.getSymbolicName())) {
        bundle.uninstall();
      }
    }
  }

  @Test
  void generateRunsAGeneratorFromTheFolder() throws Exception {
    pack("org.tonebench.generator");
    assertEquals(List.of(), DropIns.install(folder));
    WorkbenchDriver.open(folder.resolve("a.paging"), "pager Chief { two-tone MotB 237 }");
    Path out = folder.resolve("out");

    PlatformUI.getWorkbench()
        .getService(IHandlerService.class)
        .executeCommand(
            ParameterizedCommand.generateCommand(
                PlatformUI.getWorkbench()
                    .getService(ICommandService.class)
                    .getCommand("org.tonebench.ui.views.generate"),
                Map.of("path", out.toString())),
            null);
    WorkbenchDriver.waitUntil(
        "the report shows", () -> EditorDriver.dialog("Generate").isPresent());
    EditorDriver.dialog("Generate").orElseThrow().close();

    assertEquals("Chief", Files.readString(out.resolve("roster.txt")));
  }

  @Test
  void namesThoseThatCannotBeUsed() throws Exception {
    pack("example.missing");
    Files.writeString(folder.resolve("torn.jar"), "no archive");

    List<String> faults = DropIns.install(folder);

    assertEquals(2, faults.size(), faults.toString());
    assertTrue(
        Stream.of("roster.jar is not used", "torn.jar cannot be installed")
            .allMatch(faults.toString()::contains),
        faults.toString());
  }

  private void pack(String required) throws IOException {
    String code = RosterGenerator.class.getName().replace('.', '/') + ".class";
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("roster.jar")));
        InputStream compiled = RosterGenerator.class.getResourceAsStream("/" + code)) {
      add(
          jar,
          JarFile.MANIFEST_NAME,
          """
          Bundle-ManifestVersion: 2
          Bundle-SymbolicName: %s;singleton:=true
          Bundle-Version: 1.0.0
          Require-Bundle: %s
          """
              .formatted(NAME, required));
      add(
          jar,
          "plugin.xml",
          """
          <plugin>
            <extension point="org.tonebench.generator.generators"><generator class="%s"/></extension>
          </plugin>
          """
              .formatted(RosterGenerator.class.getName()));
      jar.putNextEntry(new JarEntry(code));
      compiled.transferTo(jar);
    }
  }

  private static void add(JarOutputStream jar, String name, String text) throws IOException {
    jar.putNextEntry(new JarEntry(name));
    jar.write(text.getBytes(StandardCharsets.UTF_8));
  }
}

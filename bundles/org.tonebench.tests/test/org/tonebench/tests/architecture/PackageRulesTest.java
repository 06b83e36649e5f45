package org.tonebench.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.cycle_detection.CycleDetector;
import com.tngtech.archunit.library.cycle_detection.Edge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonebench.signal.radio.PagingFormats;
import org.tonebench.tests.TestSystems;

/**
 * Which packages may use which. The workbench is not on this class path, so its rules are checked
 * on the imports of its sources.
 */
class PackageRulesTest {
  private static final Set<String> HAND_WRITTEN =
      ProjectSource.ALL.stream()
          .filter(source -> !source.isWorkbench())
          .map(ProjectSource::className)
          .collect(Collectors.toSet());

  private static final JavaClasses CLASSES = importHandWritten();

  /** The Ecore packages that describe one family of makes. */
  private static final List<String> MODELS_OF_MAKES =
      List.of(
          "org.tonebench.model.model15",
          "org.tonebench.model.model32",
          "org.tonebench.model.receivers");

  @Test
  void everyHandWrittenClassIsChecked() {
    assertThat(HAND_WRITTEN).isNotEmpty().allMatch(CLASSES::contain);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.tonebench.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** This also sees the use of a constant, which leaves no trace in a class file. */
  @Test
  void noImportsFormACycle() {
    List<Edge<String>> imports =
        ProjectSource.ALL.stream()
            .flatMap(
                source ->
                    source.importedPackages().map(used -> List.of(source.packageName(), used)))
            .distinct()
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .map(pair -> Edge.create(pair.get(0), pair.get(1)))
            .toList();
    Set<String> packages =
        imports.stream()
            .flatMap(edge -> Stream.of(edge.getOrigin(), edge.getTarget()))
            .collect(Collectors.toSet());
    assertThat(packages).contains("org.tonebench.ui");
    assertThat(CycleDetector.detectCycles(packages, imports)).isEmpty();
  }

  @Test
  void onlyTheMakesUseAMakesPackages() throws IOException {
    String[] makes = packagesOfMakes().stream().map(name -> name + "..").toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.tonebench.devices..",
            "org.tonebench.analysis..",
            "org.tonebench.generator..",
            "org.tonebench.exchange..",
            "org.tonebench.cli..")
        .and()
        .resideOutsideOfPackages(makes)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(makes)
        .check(CLASSES);
  }

  @Test
  void theWorkbenchUsesNoMakesPackages() throws IOException {
    List<String> makes = packagesOfMakes();
    assertThat(
            ProjectSource.ALL.stream()
                .filter(ProjectSource::isWorkbench)
                .filter(
                    source ->
                        source
                            .importedPackages()
                            .anyMatch(used -> makes.stream().anyMatch(used::startsWith)))
                .map(ProjectSource::className))
        .isEmpty();
  }

  /** The exceptions write other tools' files, which are themselves about one format. */
  @Test
  void analysisAndExchangeUseNoOneFormat() {
    String[] formats =
        PagingFormats.all().stream()
            .map(format -> format.getClass().getPackageName())
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage("org.tonebench.analysis..", "org.tonebench.exchange..")
        .and()
        .haveNameNotMatching(".*\\.(BosWatch|JsonDetector|Pagermon|Pdw|TonesCfg)Exporter")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(formats)
                .and(DescribedPredicate.not(JavaClass.Predicates.simpleName("TimedCode"))))
        .check(CLASSES);
  }

  /** The sheet is the exception: it asks {@code Design.adapt} for the resolved system. */
  @Test
  void generatorsSeeTheSystemThroughThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.tonebench.generator.settings",
            "org.tonebench.generator.switches..",
            "org.tonebench.generator.dtmf..",
            "org.tonebench.generator.runtime..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.tonebench.generator.run",
            "org.tonebench.analysis..",
            "org.tonebench.devices..",
            "org.tonebench.model..")
        .check(CLASSES);
  }

  @Test
  void thePublicGeneratorApiUsesOnlyPlainJava() {
    noClasses()
        .that()
        .resideInAPackage("org.tonebench.generator")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("org.tonebench.generator", "java..", "org.eclipse.jdt.annotation")
        .check(CLASSES);
  }

  /** A make's bundle is named after its package. */
  private static List<String> packagesOfMakes() throws IOException {
    try (Stream<Path> bundles = Files.list(TestSystems.PROJECT.resolve("bundles"))) {
      return Stream.concat(
              bundles
                  .map(bundle -> bundle.getFileName().toString())
                  .filter(name -> name.startsWith("org.tonebench.devices.")),
              MODELS_OF_MAKES.stream())
          .toList();
    }
  }

  private static JavaClasses importHandWritten() {
    // The rules need only the names of other classes, and reading them all takes seconds.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(
            location -> HAND_WRITTEN.contains(outerClassAt(location.asURI().toString())))
        .importPackages("org.tonebench");
  }

  private static String outerClassAt(String uri) {
    return uri.replaceFirst(".*/(?=org/tonebench/)", "")
        .replaceFirst("([$%].*)?\\.class$", "")
        .replace('/', '.');
  }
}

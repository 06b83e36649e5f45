package org.tonebench.dsl.load;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.tonebench.dsl.PagingStandaloneSetup;
import org.tonebench.model.resolve.Codes;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.FileFaults;
import org.tonebench.signal.io.TextFile;

/** The way in for the command line, the workbench and the tests. */
public final class Language {
  private final Injector injector;

  /** The language with other services bound, such as the editor's. */
  public Language(Injector injector) {
    this.injector = injector;
  }

  /** The language with no editor services, set up on first use. */
  public static Language standalone() {
    return Standalone.LANGUAGE;
  }

  public <T> T service(Class<T> type) {
    return injector.getInstance(type);
  }

  /**
   * Reads a file.
   *
   * @throws Refusal if it cannot be read as text
   */
  public Source read(Path file) {
    return parse(TextFile.read(file).text(), file);
  }

  /** Reads text as if it stood in {@code file}, beside which its imports are looked for. */
  public Source parse(String text, Path file) {
    return parse(text, file, service(XtextResourceSet.class));
  }

  /** The same, with imports loaded through {@code files}, which may know unsaved text. */
  public Source parse(String text, Path file, ResourceSet files) {
    XtextResource resource = service(XtextResource.class);
    resource.setURI(URI.createFileURI(file.toAbsolutePath().normalize().toString()));
    files.getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    return new Source(resource, file);
  }

  /**
   * Reads one address, such as {@code two-tone MotB 542}.
   *
   * @param charts a system whose own plans and timings it may use
   * @throws Refusal saying what is wrong with it
   */
  public Resolution.Resolved address(String text, Optional<Path> charts) {
    String imports =
        charts.map(file -> "import " + Syntax.quoted(file.toAbsolutePath().toString())).orElse("");
    Source source = parse(imports + " pager it { " + text + "\n}", Path.of("address.paging"));
    String quoted = Syntax.quoted(text);
    source.readingFaults().stream()
        .findFirst()
        .ifPresent(
            fault -> {
              throw new Refusal(quoted + ": " + fault.message());
            });
    List<Pager> pagers = source.root().getPagers();
    if (pagers.size() != 1 || pagers.get(0).getAddresses().size() != 1) {
      throw new Refusal(quoted + " is not one address, such as \"two-tone MotB 542\"");
    }
    Resolution resolution = Codes.resolve(pagers.get(0).getAddresses().get(0));
    if (resolution instanceof Resolution.Resolved resolved) {
      return resolved;
    }
    throw new Refusal(
        quoted
            + ": "
            + (resolution instanceof Resolution.Faulty faulty
                ? faulty.finding().message()
                : "a capcode is needed here"));
  }

  private static final class Standalone {
    static final Language LANGUAGE =
        new Language(new PagingStandaloneSetup().createInjectorAndDoEMFRegistration());
  }
}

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
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.Codes;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.Spelling;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.io.FileFaults;
import org.tonebench.signal.io.TextFile;
import org.tonebench.signal.radio.Formats;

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
    Address address = oneAddress(text, charts, service(XtextResourceSet.class));
    if (Codes.resolve(address) instanceof Resolution.Resolved resolved) {
      return resolved;
    }
    throw new Refusal(Syntax.quoted(text) + ": a capcode is needed here");
  }

  /**
   * Reads an address that stands for its plan or format in a system, so its capcode may be {@code
   * auto}, or be left off its end.
   *
   * @throws Refusal saying what is wrong with it
   */
  public Address pattern(String text, Source system) {
    Optional<Path> charts = Optional.of(system.path());
    ResourceSet files = system.resource().getResourceSet();
    try {
      return oneAddress(text, charts, files);
    } catch (Refusal asWritten) {
      try {
        return oneAddress(text + " auto", charts, files);
      } catch (Refusal withAuto) {
        throw asWritten;
      }
    }
  }

  private Address oneAddress(String text, Optional<Path> charts, ResourceSet files) {
    String head =
        charts.map(file -> "import " + Syntax.quoted(file.toAbsolutePath().toString())).orElse("")
            + " pager it { ";
    String quoted = Syntax.quoted(text);
    List<String> formats = Formats.all().stream().map(Format::keyword).toList();
    if (formats.stream().noneMatch(text::contains)) {
      throw new Refusal(
          quoted
              + " does not start with its format, as \"two-tone MotB 542\" does; write "
              + Words.or(formats)
              + Spelling.hint(text.strip().split("\\s")[0], formats));
    }
    Source source = parse(head + text + "\n}", Path.of("(address).paging"), files);
    List<Diagnostic> faults = source.readingFaults();
    files.getResources().remove(source.resource());
    // The pager is only a frame, and what else is wrong with the system does not matter here.
    faults.stream()
        .filter(
            fault ->
                !source.parses()
                    || fault.file().equals(source.path().toString())
                        && (fault.offset() >= head.length()
                            || fault.code().equals(TextFinding.BAD_IMPORT.code())))
        .findFirst()
        .ifPresent(
            fault -> {
              throw new Refusal(
                  quoted
                      + ": "
                      + fault.message().replace("'}' does not fit here", "it stops too soon"));
            });
    List<Pager> pagers = source.root().getPagers();
    if (pagers.size() != 1 || pagers.get(0).getAddresses().size() != 1) {
      throw new Refusal(quoted + " is not one address, such as \"two-tone MotB 542\"");
    }
    Address address = pagers.get(0).getAddresses().get(0);
    if (Codes.resolve(address) instanceof Resolution.Faulty faulty) {
      throw new Refusal(quoted + ": " + faulty.finding().message());
    }
    return address;
  }

  private static final class Standalone {
    static final Language LANGUAGE =
        new Language(new PagingStandaloneSetup().createInjectorAndDoEMFRegistration());
  }
}

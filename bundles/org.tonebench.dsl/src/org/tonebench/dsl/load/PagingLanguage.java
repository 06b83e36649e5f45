package org.tonebench.dsl.load;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.tonebench.analysis.pagers.CheckMemory;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileFaults;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.dsl.PagingStandaloneSetup;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.reading.PagingResource;
import org.tonebench.dsl.reparse.ParseMemory;
import org.tonebench.model.address.Address;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/**
 * The entry point for reading systems and addresses, shared by the command line, the workbench and
 * the tests.
 */
public final class PagingLanguage {
  private final Injector injector;

  /** The language with other services bound, such as the editor's. */
  public PagingLanguage(Injector injector) {
    this.injector = injector;
  }

  /** The language with no editor services, set up on first use. */
  public static PagingLanguage standalone() {
    return StandaloneHolder.LANGUAGE;
  }

  public <T> T service(Class<T> type) {
    return injector.getInstance(type);
  }

  /**
   * Reads a file.
   *
   * @throws Refusal if it cannot be read as text
   */
  public ParsedSystem read(Path file) {
    return parse(TextFile.read(file).text(), file);
  }

  /** Reads text as if it stood in {@code file}, beside which its imports are looked for. */
  public ParsedSystem parse(String text, Path file) {
    return parse(text, file, service(XtextResourceSet.class));
  }

  /** Somewhere to load imports into, where these texts hide the files at their full paths. */
  public ResourceSet filesWith(Map<Path, String> unsaved) {
    XtextResourceSet files = service(XtextResourceSet.class);
    files.getURIConverter().getURIHandlers().add(0, new UnsavedFiles(unsaved));
    return files;
  }

  /** Reads text with its imports loaded through {@code files}, which may know unsaved text. */
  public ParsedSystem parse(String text, Path file, ResourceSet files) {
    return load(text, file, files, Map.of(), new CheckMemory());
  }

  /** The same result, sooner, for a text that differs little from the last with this memory. */
  public ParsedSystem parse(String text, Path file, ResourceSet files, EditMemory memory) {
    files.getLoadOptions().put(ParseMemory.class, memory.parses());
    return load(text, file, files, files.getLoadOptions(), memory.checks());
  }

  private ParsedSystem load(
      String text, Path file, ResourceSet files, Map<?, ?> options, CheckMemory checks) {
    Map<Object, Object> all = new HashMap<>(options);
    all.put(XtextResource.OPTION_ENCODING, "UTF-8");
    XtextResource resource = service(XtextResource.class);
    resource.setURI(URI.createFileURI(file.toAbsolutePath().normalize().toString()));
    files.getResources().add(resource);
    try {
      resource.load(new LazyStringInputStream(text, "UTF-8"), all);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    return new ParsedSystem(resource, file, checks);
  }

  /**
   * Reads one address, such as {@code two-tone MotB 542}.
   *
   * @param charts a system whose own plans and timings it may use
   * @throws Refusal saying what is wrong with it
   */
  public AddressResolution.Resolved address(String text, Optional<Path> charts) {
    Address address = oneAddress(text, charts, service(XtextResourceSet.class));
    if (CodeResolver.resolve(address) instanceof AddressResolution.Resolved resolved) {
      return resolved;
    }
    throw new Refusal(SourceSyntax.quoted(text) + ": a capcode is needed here");
  }

  /**
   * Reads an address that stands for its plan or format in a system, so its capcode may be {@code
   * auto}, or be left off its end.
   *
   * @throws Refusal saying what is wrong with it
   */
  public Address pattern(String text, ParsedSystem system) {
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
        charts
                .map(file -> "import " + SourceSyntax.quoted(file.toAbsolutePath().toString()))
                .orElse("")
            + " pager it { ";
    String quoted = SourceSyntax.quoted(text);
    List<String> formats = PagingFormats.all().stream().map(PagingFormat::keyword).toList();
    if (formats.stream().noneMatch(text::contains)) {
      throw new Refusal(
          quoted
              + " does not start with its format, as \"two-tone MotB 542\" does; write "
              + EnglishText.or(formats)
              + SpellingHints.hint(text.strip().split("\\s")[0], formats));
    }
    ParsedSystem parsed =
        parse(head + text + "\n}", Path.of(PagingResource.LONE_ADDRESS_FILE), files);
    List<TextDiagnostic> faults = parsed.readingFaults();
    files.getResources().remove(parsed.resource());
    // Only faults in the address count, not those of the pager that wraps it or of the system.
    faults.stream()
        .filter(
            fault ->
                !parsed.parses()
                    || fault.file().equals(parsed.path().toString())
                        && (fault.offset() >= head.length()
                            || fault.code().equals(TextFinding.BAD_IMPORT.code())))
        .findFirst()
        .ifPresent(
            fault -> {
              throw new Refusal(quoted + ": " + fault.message());
            });
    List<Pager> pagers = parsed.root().getPagers();
    if (pagers.size() != 1 || pagers.get(0).getAddresses().size() != 1) {
      throw new Refusal(quoted + " is not one address, such as \"two-tone MotB 542\"");
    }
    Address address = pagers.get(0).getAddresses().get(0);
    if (CodeResolver.resolve(address) instanceof AddressResolution.Faulty faulty) {
      throw new Refusal(quoted + ": " + faulty.finding().message());
    }
    return address;
  }

  private static final class StandaloneHolder {
    static final PagingLanguage LANGUAGE =
        new PagingLanguage(new PagingStandaloneSetup().createInjectorAndDoEMFRegistration());
  }
}

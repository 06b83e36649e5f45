package org.tonebench.exchange.xmi;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.draft.ImportReview;
import org.tonebench.model.system.PagingSystem;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/**
 * Opens a stored model. The text that it gives has been parsed again and found equal to the model.
 */
public final class XmiImporter implements FileImporter {
  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\w]");

  @Override
  public FileKind kind() {
    return FileKind.XMI;
  }

  @Override
  public boolean recognises(ImportInput input) {
    return input.isText()
        && XML.matcher(input.text()).lookingAt()
        && input.text().contains("urn:tonebench:");
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    // The language registers the model's packages.
    PagingLanguage.standalone();
    List<EObject> roots = load(input);
    List<PagingSystem> models =
        roots.stream()
            .filter(PagingSystem.class::isInstance)
            .map(PagingSystem.class::cast)
            .toList();
    if (models.size() != 1) {
      throw input.refusal(
          "holds " + EnglishText.count(models.size(), "paging system") + ", and not one");
    }
    PagingSystem model = models.get(0);
    requireWhole(model, input);
    List<ExchangeNote> notes = new ArrayList<>(CatalogCopy.detach(model, roots));
    Optional<String> kept =
        roots.stream()
            .filter(EAnnotation.class::isInstance)
            .map(EAnnotation.class::cast)
            .filter(note -> StoredModels.TEXT_SOURCE.equals(note.getSource()))
            .map(note -> note.getDetails().get(StoredModels.TEXT_KEY))
            .filter(Objects::nonNull)
            .findFirst();
    Optional<String> current =
        kept.filter(text -> StoredModels.describes(StoredModels.parse(text), model));
    String text =
        current
            .or(() -> ModelText.of(model))
            .orElseThrow(
                () ->
                    input.refusal(
                        "holds a model that the language cannot say: a name or another needed value is missing or out of range"));
    if (!kept.equals(current)) {
      notes.add(
          ExchangeNote.info(
              "the model was changed after it was exported, so the text was written anew, with no comments"));
    }
    return new ImportedSystem(
        kind().id(), text, ImportReview.summary(StoredModels.parse(text)), notes);
  }

  private static List<EObject> load(ImportInput input) {
    XMIResourceImpl resource = StoredModels.resource();
    String xml = input.text().stripLeading();
    try {
      resource.load(
          new InputSource(new StringReader(xml)),
          Map.of(
              XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
              true,
              // Newer JDKs count every &quot; against these limits. With no DOCTYPE, no entity can
              // grow.
              XMLResource.OPTION_PARSER_PROPERTIES,
              Map.of("jdk.xml.maxGeneralEntitySizeLimit", "0", "jdk.xml.totalEntitySizeLimit", "0"),
              XMLResource.OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
    } catch (IOException | RuntimeException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new Refusal(
          input.path()
              + " is not a model that can be opened: "
              + (cause instanceof SAXParseException at ? "line " + at.getLineNumber() + ": " : "")
              + String.valueOf(cause.getMessage())
                  .replaceAll("\\(system\\.xmi, (\\d+), -?\\d+\\)", "(line $1)")
                  .replaceAll("org\\.[\\w.]+[@:]\\w*", "")
                  .strip(),
          e);
    }
    return resource.getContents();
  }

  private static void requireWhole(PagingSystem model, ImportInput input) {
    String reason =
        "refers to something outside itself and the built-in catalog; export the system again to store it whole";
    try {
      EcoreUtil.resolveAll(model);
    } catch (ClassCastException | ArrayStoreException wrongType) {
      throw new Refusal(input.path() + " " + reason, wrongType);
    }
    if (!model.getImports().isEmpty()
        || !EcoreUtil.UnresolvedProxyCrossReferencer.find(model).isEmpty()) {
      throw input.refusal(reason);
    }
  }
}

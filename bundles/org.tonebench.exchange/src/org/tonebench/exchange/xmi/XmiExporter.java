package org.tonebench.exchange.xmi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;

/** Writes the whole model, for other EMF tools. */
public final class XmiExporter implements FileExporter {
  @Override
  public FileKind kind() {
    return FileKind.XMI;
  }

  @Override
  public String extension() {
    return "xmi";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    WholeSystem system = parsed.resolved().system();
    system.files().forEach(EcoreUtil::resolveAll);
    if (!EcoreUtil.UnresolvedProxyCrossReferencer.find(system.files()).isEmpty()) {
      throw new Refusal(
          parsed.path()
              + " refers to something that does not exist, which a model cannot hold; run check to see what");
    }
    Resource resource = StoredModels.resource();
    PagingSystem model = ModelMerger.merged(system);
    resource.getContents().add(model);
    if (system.root().getImports().isEmpty()) {
      EAnnotation text = EcoreFactory.eINSTANCE.createEAnnotation();
      text.setSource(StoredModels.TEXT_SOURCE);
      text.getDetails()
          .put(StoredModels.TEXT_KEY, parsed.text().replaceAll("[\\f\\u000B\\u001A-\\u001F]", " "));
      resource.getContents().add(text);
    }
    CatalogCopy.attach(model).ifPresent(resource.getContents()::add);
    var out = new ByteArrayOutputStream();
    try {
      resource.save(
          out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          "a name or label in " + parsed.path() + " has a control character, which XML cannot hold",
          e);
    }
    return new ExportedFile(
        out::writeTo,
        system.files().size() == 1
            ? List.of()
            : List.of(
                ExchangeNote.info(
                    "the system's " + system.files().size() + " files became one model")));
  }
}

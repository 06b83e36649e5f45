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
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.Exported;
import org.tonebench.exchange.Exporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Note;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.signal.Refusal;

/** Writes the whole model, for other EMF tools. */
public final class XmiExporter implements Exporter {
  @Override
  public FileKind kind() {
    return FileKind.XMI;
  }

  @Override
  public String extension() {
    return "xmi";
  }

  @Override
  public Exported write(Source source) {
    WholeSystem system = source.network().system();
    system.files().forEach(EcoreUtil::resolveAll);
    if (!EcoreUtil.UnresolvedProxyCrossReferencer.find(system.files()).isEmpty()) {
      throw new Refusal(
          source.path()
              + " refers to something that does not exist, which a model cannot hold; run check to see what");
    }
    Resource resource = Stores.resource();
    resource.getContents().add(Merger.merged(system));
    if (system.root().getImports().isEmpty()) {
      EAnnotation text = EcoreFactory.eINSTANCE.createEAnnotation();
      text.setSource(Stores.TEXT_SOURCE);
      text.getDetails()
          .put(Stores.TEXT_KEY, source.text().replaceAll("[\\f\\u000B\\u001A-\\u001F]", " "));
      resource.getContents().add(text);
    }
    var out = new ByteArrayOutputStream();
    try {
      resource.save(
          out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          "a name or label in " + source.path() + " has a control character, which XML cannot hold",
          e);
    }
    return new Exported(
        out::writeTo,
        system.files().size() == 1
            ? List.of()
            : List.of(
                Note.info("the system's " + system.files().size() + " files became one model")));
  }
}

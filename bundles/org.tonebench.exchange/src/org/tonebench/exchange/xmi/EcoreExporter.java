package org.tonebench.exchange.xmi;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.model.registry.ModelPackages;

/**
 * Writes the model's packages as one Ecore file that needs none of Tonebench's classes: a quantity
 * is the text that an XMI file holds, such as {@code 410.8 Hz}.
 */
public final class EcoreExporter implements FileExporter {
  @Override
  public FileKind kind() {
    return FileKind.ECORE;
  }

  @Override
  public String extension() {
    return "ecore";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    Resource resource = StoredModels.resource();
    resource.getContents().addAll(EcoreUtil.copyAll(ModelPackages.all()));
    resource
        .getAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof EClassifier type) {
                type.setInstanceClassName(
                    type instanceof EClass || type instanceof EEnum
                        ? null
                        : String.class.getName());
              }
            });
    return new ExportedFile(
        out ->
            resource.save(
                out,
                Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n")),
        List.of());
  }
}

package org.tonebench.dsl.linking;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.linking.impl.DefaultLinkingService;
import org.eclipse.xtext.linking.impl.IllegalNodeException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.tonebench.base.Refusal;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Links an import to the file that it names, and every other name through its scope. */
@NonNullByDefault({})
public class ImportLinkingService extends DefaultLinkingService {
  @Inject private Provider<XtextResource> resources;

  @Override
  public List<EObject> getLinkedObjects(EObject context, EReference reference, INode node) {
    if (reference != SystemPackage.Literals.IMPORT__IMPORTED) {
      return super.getLinkedObjects(context, reference, node);
    }
    String path = getCrossRefNodeAsString(node);
    try {
      return load(context.eResource(), path).getContents().stream().limit(1).toList();
    } catch (Refusal refusal) {
      throw new IllegalNodeException(node, refusal.reason());
    }
  }

  private Resource load(Resource importer, String path) {
    URI uri = locate(importer.getURI(), path);
    ResourceSet set = importer.getResourceSet();
    Resource known = set.getResource(uri, false);
    if (known != null && known.isLoaded()) {
      return known;
    }
    if (uri.isFile()
        && Files.exists(Path.of(uri.toFileString()))
        && !Files.isRegularFile(Path.of(uri.toFileString()))) {
      throw new Refusal("cannot import " + path + ": it is not a file");
    }
    try (InputStream in = set.getURIConverter().createInputStream(uri, set.getLoadOptions())) {
      XtextResource resource = resources.get();
      resource.setURI(uri);
      resource.load(in, set.getLoadOptions());
      set.getResources().add(resource);
      return resource;
    } catch (IOException e) {
      throw new Refusal(
          "cannot import "
              + path
              + ": "
              + (set.getURIConverter().exists(uri, Map.of())
                  ? "it cannot be read"
                  : "no such file"),
          e);
    }
  }

  /** Only ever a file beside the importer or at a full path, never an address on a network. */
  private static URI locate(URI importer, String path) {
    try {
      Path named = Path.of(path.replace('\\', '/'));
      if (named.isAbsolute()) {
        return URI.createFileURI(named.normalize().toString());
      }
      URI uri = importer.trimSegments(1);
      for (Path part : named.normalize()) {
        uri =
            part.toString().equals("..")
                ? uri.trimSegments(1)
                : uri.appendSegment(URI.encodeSegment(part.toString(), false));
      }
      return uri;
    } catch (InvalidPathException e) {
      throw new Refusal(
          "cannot import " + SourceSyntax.quoted(path) + ": it is not a file name", e);
    }
  }
}

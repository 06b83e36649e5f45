package org.tonebench.dsl.formatting;

import com.google.inject.Inject;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.util.ReplaceRegion;

/** Xtext's serializer, set up on first use: every resource asks for it, and few need it. */
@NonNullByDefault({})
public class DeferredSerializer implements ISerializer {
  @Inject private Injector injector;

  @Override
  public String serialize(EObject element) {
    return serializer().serialize(element);
  }

  @Override
  public String serialize(EObject element, SaveOptions options) {
    return serializer().serialize(element, options);
  }

  @Override
  public void serialize(EObject element, Writer writer, SaveOptions options) throws IOException {
    serializer().serialize(element, writer, options);
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
    return serializer().serializeReplacement(element, options);
  }

  private ISerializer serializer() {
    return injector.getInstance(Serializer.class);
  }
}

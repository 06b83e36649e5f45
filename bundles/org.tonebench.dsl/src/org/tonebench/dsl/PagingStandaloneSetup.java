package org.tonebench.dsl;

import com.google.inject.Injector;
import java.util.concurrent.CompletableFuture;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.parser.antlr.internal.InternalPagingLexer;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.registry.ModelPackages;

/** Sets the language up with no extension registry. */
public class PagingStandaloneSetup extends PagingStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // The lexer unpacks 26 MB of tables when it is first made, which another core can do meanwhile.
    CompletableFuture.runAsync(InternalPagingLexer::new);
    // Xtext logs through log4j, which would otherwise complain on the user's terminal.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getRootLogger().setLevel(Level.OFF);
    }
    // The grammar is linked to the model while the injector is made, so the model comes first.
    ModelPackages.register();
    // The catalog and the list of makes are read on another core meanwhile, once EMF's packages
    // are complete. A fault in either is reported by the first call that needs it.
    CompletableFuture.runAsync(BuiltInCatalog::catalog).thenRun(MakeRegistry::entries);
    // The generated set-up would make an injector for each grammar that this one builds on.
    EPackage.Registry.INSTANCE.put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
    // Guice starts sooner without generated classes and without a trace of each binding.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    Injector injector = createInjector();
    register(injector);
    return injector;
  }
}

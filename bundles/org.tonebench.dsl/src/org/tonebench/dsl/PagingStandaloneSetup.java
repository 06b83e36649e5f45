package org.tonebench.dsl;

import com.google.inject.Injector;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.tonebench.dsl.parser.antlr.internal.InternalPagingLexer;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.dip.DipPackage;
import org.tonebench.model.model15.Model15Package;
import org.tonebench.model.model32.Model32Package;
import org.tonebench.model.receivers.ReceiversPackage;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.units.UnitsPackage;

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
    for (EPackage part :
        List.of(
            UnitsPackage.eINSTANCE,
            CatalogPackage.eINSTANCE,
            AddressPackage.eINSTANCE,
            SystemPackage.eINSTANCE,
            DipPackage.eINSTANCE,
            Model15Package.eINSTANCE,
            Model32Package.eINSTANCE,
            ReceiversPackage.eINSTANCE)) {
      EPackage.Registry.INSTANCE.put(part.getNsURI(), part);
    }
    // The catalog is read on another core meanwhile. EMF's packages must be complete before that.
    CompletableFuture.runAsync(BuiltInCatalog::catalog);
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

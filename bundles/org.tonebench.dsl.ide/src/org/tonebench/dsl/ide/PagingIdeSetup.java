package org.tonebench.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.tonebench.dsl.PagingRuntimeModule;
import org.tonebench.dsl.PagingStandaloneSetup;

/** Initialization support for running Xtext languages as language servers. */
public class PagingIdeSetup extends PagingStandaloneSetup {

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new PagingRuntimeModule(), new PagingIdeModule()));
  }
}

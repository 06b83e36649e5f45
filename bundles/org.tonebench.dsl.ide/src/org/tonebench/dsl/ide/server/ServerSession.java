package org.tonebench.dsl.ide.server;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.tonebench.dsl.ide.live.TextAnalyser;

/** One client's conversation with the language server. */
public final class ServerSession implements ILanguageServerShutdownAndExitHandler {
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;
  private volatile MessageConsumer toClient = message -> {};

  private ServerSession() {}

  /**
   * Serves a client until it says exit, or closes its end.
   *
   * @return false if it said exit with no shutdown before
   */
  public static boolean serve(InputStream in, OutputStream out) {
    var session = new ServerSession();
    ExecutorService threads =
        Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());
    PagingServer server =
        Guice.createInjector(Modules.override(new ServerModule()).with(session.module(threads)))
            .getInstance(PagingServer.class);
    Launcher<LanguageClient> launcher =
        new Launcher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .wrapMessages(session::refusingAfterShutdown)
            .create();
    server.connect(launcher.getRemoteProxy());
    ScheduledExecutorService watcher =
        Executors.newSingleThreadScheduledExecutor(
            new ThreadFactoryBuilder().setDaemon(true).build());
    watcher.scheduleWithFixedDelay(server::recheckChangedImports, 1, 1, TimeUnit.SECONDS);
    var listening = launcher.startListening();
    threads.submit(
        () -> {
          try {
            return listening.get();
          } finally {
            session.ended.complete(true);
          }
        });
    boolean orderly = session.ended.join();
    watcher.shutdownNow();
    // A client that sends all at once and hangs up still gets its answers.
    server.getRequestManager().runRead(cancel -> true).exceptionally(cancelled -> true).join();
    threads.shutdown();
    Uninterruptibles.awaitTerminationUninterruptibly(threads, 500, TimeUnit.MILLISECONDS);
    server.getRequestManager().shutdown();
    return orderly;
  }

  @Override
  public void shutdown() {
    shutDown = true;
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  /** After shutdown, a request gets an error, as the protocol asks. */
  private MessageConsumer refusingAfterShutdown(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      toClient = next;
      return next;
    }
    return message -> {
      if (shutDown && message instanceof RequestMessage request) {
        var refusal = new ResponseMessage();
        refusal.setRawId(request.getRawId());
        refusal.setError(
            new ResponseError(
                ResponseErrorCode.InvalidRequest, "The server has been shut down", null));
        toClient.consume(refusal);
      } else {
        next.consume(message);
      }
    };
  }

  private Module module(ExecutorService threads) {
    var languages = new ResourceServiceProviderRegistryImpl();
    languages
        .getExtensionToFactoryMap()
        .put(
            Resource.Factory.Registry.DEFAULT_EXTENSION,
            TextAnalyser.language().service(IResourceServiceProvider.class));
    return binder -> {
      binder.bind(ExecutorService.class).toInstance(threads);
      binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
      binder.bind(WorkspaceManager.class).to(SystemsManager.class);
      binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(this);
    };
  }
}

package dev.lenient.tests.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The real Java language server of {@code JDTLS_HOME}, offline, and a client that talks to it. */
public final class Jdtls implements LanguageClient, AutoCloseable {
  private static final int PATIENCE_SECONDS = 180;

  /** With its own request to build. */
  public interface Server extends LanguageServer {
    @JsonRequest("java/buildWorkspace")
    CompletableFuture<Object> build(boolean full);
  }

  private final Map<Path, CompletableFuture<List<Diagnostic>>> diagnostics =
      new ConcurrentHashMap<>();
  private final CompletableFuture<Void> ready = new CompletableFuture<>();
  private final Process process;
  private final Server server;
  private final Path errors;

  /** Imports the Eclipse projects below {@code root}, and builds them. */
  public Jdtls(Path root, Path scratch, List<Path> agents) throws IOException {
    Path home = Path.of(requireNonNull(System.getenv("JDTLS_HOME"), "set JDTLS_HOME"));
    // Without this file, Gradle's support would ask the network for it.
    Folders.write(scratch.resolve("home/cache/tooling/gradle/versions.json"), "[]");
    Folders.write(scratch.resolve("home/.cache/tooling/gradle/versions.json"), "[]");
    errors = scratch.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(
            Command.flatten(
                Jdk.installed().stream()
                    .filter(jdk -> jdk.version() >= 21)
                    .findFirst()
                    .orElseThrow()
                    .tool("java"),
                agents.stream().map(jar -> "-javaagent:" + jar).toList(),
                List.of("-XX:TieredStopAtLevel=1", "-Duser.home=" + scratch.resolve("home")),
                List.of(
                    "-Declipse.application=org.eclipse.jdt.ls.core.id1",
                    "-Declipse.product=org.eclipse.jdt.ls.core.product"),
                List.of(
                    "-Dosgi.sharedConfiguration.area=" + home.resolve("config_linux"),
                    "-Dosgi.configuration.cascaded=true"),
                List.of(
                    "-jar",
                    Folders.files(home.resolve("plugins"), ".jar").stream()
                        .filter(jar -> jar.toString().contains("equinox.launcher_"))
                        .toList()),
                List.of(
                    "-configuration",
                    scratch.resolve("configuration"),
                    "-data",
                    scratch.resolve("workspace"))));
    builder.environment().put("XDG_CACHE_HOME", scratch.resolve("home/cache").toString());
    process = builder.redirectError(errors.toFile()).start();
    Launcher<Server> launcher =
        Launcher.createLauncher(
            this, Server.class, process.getInputStream(), process.getOutputStream());
    server = launcher.getRemoteProxy();
    Future<Void> unused = launcher.startListening();
    await(server.initialize(parameters(root)));
    server.initialized(new InitializedParams());
    await(ready);
    build();
  }

  @SuppressWarnings("deprecation") // The server still goes by the root.
  private static InitializeParams parameters(Path root) {
    CodeActionCapabilities actions = new CodeActionCapabilities();
    actions.setCodeActionLiteralSupport(
        new CodeActionLiteralSupportCapabilities(
            new CodeActionKindCapabilities(List.of("quickfix"))));
    ClientCapabilities capabilities = new ClientCapabilities();
    capabilities.setTextDocument(new TextDocumentClientCapabilities());
    capabilities.getTextDocument().setCodeAction(actions);
    Map<String, Object> off = Map.of("enabled", false);
    InitializeParams parameters = new InitializeParams();
    parameters.setRootUri(root.toUri().toString());
    parameters.setCapabilities(capabilities);
    parameters.setInitializationOptions(
        Map.of("settings", Map.of("java", Map.of("import", Map.of("maven", off, "gradle", off)))));
    return parameters;
  }

  public static <T> T await(Future<T> answer) {
    try {
      return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  public void build() {
    await(server.build(true));
  }

  public TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  /** What the build said about files that are not open. It is silent about a faultless one. */
  public Map<Path, List<Diagnostic>> built(List<Path> files, Predicate<Path> isFaultless) {
    files.stream().filter(isFaultless.negate()).forEach(file -> await(about(file)));
    return files.stream()
        .collect(Collectors.toMap(file -> file, file -> about(file).getNow(List.of())));
  }

  /** Opens files, and returns what the editor shows in each. */
  public Map<Path, List<Diagnostic>> open(List<Path> files) {
    for (Path file : files) {
      diagnostics.remove(file);
      documents()
          .didOpen(
              new DidOpenTextDocumentParams(
                  new TextDocumentItem(file.toUri().toString(), "java", 1, Folders.read(file))));
    }
    return files.stream().collect(Collectors.toMap(file -> file, file -> await(about(file))));
  }

  public String standardError() {
    return Folders.read(errors);
  }

  private CompletableFuture<List<Diagnostic>> about(Path file) {
    return diagnostics.computeIfAbsent(file, key -> new CompletableFuture<>());
  }

  @JsonNotification("language/status")
  public void status(Map<String, Object> report) {
    if ("ServiceReady".equals(report.get("type"))) {
      ready.complete(null);
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams published) {
    about(Path.of(URI.create(published.getUri()))).obtrudeValue(published.getDiagnostics());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void close() {
    await(process.destroyForcibly().onExit());
  }
}

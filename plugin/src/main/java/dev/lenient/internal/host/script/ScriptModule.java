package dev.lenient.internal.host.script;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.lenient.internal.core.settings.UsageException;
import java.io.File;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The module of a script that has a {@code module-info.java} at its root. */
final class ScriptModule extends ModuleReference implements ModuleFinder {
  private final Path root;

  private ScriptModule(ModuleDescriptor descriptor, Path root) {
    super(descriptor, root.toUri());
    this.root = root;
  }

  /** Defines it above the modules of the module path, and returns its class loader. */
  static ClassLoader load(ScriptCompiler compiler, Script script, Path file)
      throws IOException, UsageException {
    Path root = requireNonNull(script.root());
    Set<String> packages = packagesIn(root);
    ByteBuffer compiled = ByteBuffer.wrap(requireNonNull(compiler.compiled("module-info")));
    ScriptModule module = new ScriptModule(ModuleDescriptor.read(compiled, () -> packages), root);
    String name = module.descriptor().name();
    try {
      ModuleLayer parent = layerOfModulePath();
      ClassLoader above =
          parent == ModuleLayer.boot()
              ? ClassLoader.getSystemClassLoader()
              : parent.modules().iterator().next().getClassLoader();
      ClassLoader loader = new ScriptLoader(compiler, root, file, above);
      Configuration configuration =
          parent.configuration().resolveAndBind(module, ModuleFinder.of(), Set.of(name));
      ModuleLayer.Controller layer =
          ModuleLayer.defineModules(configuration, List.of(parent), any -> loader);
      layer.addOpens(
          layer.layer().findModule(name).orElseThrow(),
          script.packageName(),
          ScriptModule.class.getModule());
      return loader;
    } catch (FindException | ResolutionException | LayerInstantiationException e) {
      throw UsageException.failure("cannot start the module " + name + ": " + e.getMessage());
    }
  }

  private static ModuleLayer layerOfModulePath() {
    String path = System.getProperty("jdk.module.path");
    ModuleFinder finder =
        ModuleFinder.of(
            path == null
                ? new Path[0]
                : Stream.of(path.split(File.pathSeparator)).map(Path::of).toArray(Path[]::new));
    Set<String> names =
        finder.findAll().stream().map(each -> each.descriptor().name()).collect(toSet());
    ModuleLayer boot = ModuleLayer.boot();
    return names.isEmpty()
        ? boot
        : boot.defineModulesWithOneLoader(
            boot.configuration().resolveAndBind(finder, ModuleFinder.of(), names),
            ClassLoader.getSystemClassLoader());
  }

  private static Set<String> packagesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(
              file ->
                  root.relativize(requireNonNull(file.getParent()))
                      .toString()
                      .replace(File.separatorChar, '.'))
          .filter(SourceVersion::isName)
          .collect(toSet());
    }
  }

  @Override
  public Optional<ModuleReference> find(String name) {
    return name.equals(descriptor().name()) ? Optional.of(this) : Optional.empty();
  }

  @Override
  public Set<ModuleReference> findAll() {
    return Set.of(this);
  }

  @Override
  public ModuleReader open() {
    return new ModuleReader() {
      @Override
      public Optional<URI> find(String name) {
        return Optional.of(root.resolve(name).normalize())
            .filter(file -> file.startsWith(root) && Files.exists(file))
            .map(Path::toUri);
      }

      @Override
      public Stream<String> list() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
          return files
              .filter(Files::isRegularFile)
              .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
              .toList()
              .stream();
        }
      }

      @Override
      public void close() {}
    };
  }
}

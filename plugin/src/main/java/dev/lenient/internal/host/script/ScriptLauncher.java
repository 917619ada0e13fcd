package dev.lenient.internal.host.script;

import java.util.List;

/** {@code run}: does what {@code java File.java} does, with the plugin on. */
public final class ScriptLauncher {
  private ScriptLauncher() {}

  /** Throws what the script throws. */
  public static void run(List<String> words) throws Throwable {
    RunOptions options = RunOptions.parse(words);
    if (!options.jvmOptions().isEmpty()) {
      System.exit(ThisJvm.runAgain(options.jvmOptions(), options.rest()));
    }
    ScriptCompiler compiler = new ScriptCompiler(options);
    Script script = compiler.compileScript();
    if (script == null) {
      System.err.println(ScriptCompiler.FAILED);
      System.exit(1);
      return;
    }
    ThisJvm.setClassPath(options.classPath());
    System.setProperty("jdk.launcher.sourcefile", options.file().toAbsolutePath().toString());
    ClassLoader loader =
        script.isModular()
            ? ScriptModule.load(compiler, script, options.file())
            : new ScriptLoader(
                compiler, script.root(), options.file(), ClassLoader.getSystemClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    MainMethod.in(script.classes(), loader, options.file()).call(options.programArguments());
  }
}

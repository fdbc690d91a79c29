package org.tslin.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.zip.ZipFile;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.TslinModule;
import org.tslin.diagnosis.Engine;

/** Loads the registry, with the parts of the user's jars. */
final class Plugins {
  private static final String SERVICE = "META-INF/services/" + TslinModule.class.getName();

  private Plugins() {}

  /** A server builds it once. */
  private static final class BuiltIn {
    static final Registry REGISTRY = Registry.load();

    /** The first call initialises the class. */
    static void load() {}
  }

  /** Builds the built-in parts on another thread, while the first reads the arguments. */
  static void preload() {
    Thread thread = new Thread(BuiltIn::load, "tslin-preload");
    thread.setDaemon(true);
    thread.start();
  }

  static Registry registry(List<Path> jars, Engine engine, List<TslinModule> modules) {
    TslinModule[] extra = modules.toArray(TslinModule[]::new);
    if (jars.isEmpty()) {
      return modules.isEmpty() ? BuiltIn.REGISTRY : Registry.load(extra);
    }
    List<URL> urls = new ArrayList<>();
    boolean declared = false;
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        declared |= zip.getEntry(SERVICE) != null;
        urls.add(jar.toUri().toURL());
      } catch (IOException e) {
        throw new InputException(
            "the plug-in '" + jar + "' does not exist or is not a jar; check its name");
      }
      engine.addPlugin(jar);
    }
    if (!declared) {
      throw new InputException(
          "the plug-in '"
              + jars.get(0)
              + "' has no "
              + SERVICE
              + "; add that file, with the name of your TslinModule");
    }
    try {
      return Registry.load(
          new URLClassLoader(urls.toArray(URL[]::new), Plugins.class.getClassLoader()), extra);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw InputException.of(
          "a plug-in cannot be loaded ("
              + e.getMessage()
              + "); compile it for this Java, and give the jars that it needs with further ",
          Message.option("plugin"),
          " options");
    }
  }
}

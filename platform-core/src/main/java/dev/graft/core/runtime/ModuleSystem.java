package dev.graft.core.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.netbeans.DuplicateException;
import org.netbeans.Events;
import org.netbeans.JarClassLoader;
import org.netbeans.Module;
import org.netbeans.ModuleInstaller;
import org.netbeans.ModuleManager;

/**
 * Gives each addin a NetBeans module and its class loader. NetBeans' module manager is no public
 * API, so nothing else touches it.
 */
final class ModuleSystem {

  // Held, since loggers are kept weakly. What NetBeans would log comes back as an exception.
  private final List<Logger> silenced =
      List.of(Logger.getLogger("org.netbeans"), Logger.getLogger("org.openide.modules"));
  private final Installer installer;
  private final ModuleManager manager;
  private final IdentityHashMap<ClassLoader, Module> modules = new IdentityHashMap<>();
  private int serial;

  /** Of the class path, addins see only the packages in {@code shared}. The rest they may bring. */
  ModuleSystem(List<String> shared) {
    installer = new Installer(shared);
    silenced.forEach(logger -> logger.setLevel(Level.OFF));
    IdentityHashMap<Thread, ClassLoader> before = new IdentityHashMap<>();
    threads().forEach(thread -> before.put(thread, thread.getContextClassLoader()));
    manager =
        new ModuleManager(
            installer,
            new Events() {
              @Override
              protected void logged(String message, Object[] arguments) {}
            });
    // The manager has given every thread a loader that would come to hold all addins, for good.
    for (Thread thread : threads()) {
      if (manager.getClassLoader().equals(thread.getContextClassLoader())) {
        thread.setContextClassLoader(
            before.getOrDefault(thread, ModuleSystem.class.getClassLoader()));
      }
    }
  }

  // Asking for all stack traces would list them too, but stops every thread.
  private static List<Thread> threads() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread[] all = new Thread[2 * root.activeCount()];
    return Arrays.asList(all).subList(0, root.enumerate(all));
  }

  /** Makes a loader for {@code classPath} that also sees what {@code dependencies} export. */
  synchronized ClassLoader start(
      List<Path> classPath, List<String> exports, List<ClassLoader> dependencies)
      throws IOException {
    Path main = classPath.get(0);
    installer.next = headers(classPath, exports, dependencies);
    manager.mutexPrivileged().enterWriteAccess();
    try {
      Module module = manager.create(main.toFile(), null, false, false, false);
      manager.enable(module);
      modules.put(module.getClassLoader(), module);
      return module.getClassLoader();
    } catch (DuplicateException e) {
      throw new IOException(e);
    } finally {
      manager.mutexPrivileged().exitWriteAccess();
    }
  }

  private Manifest headers(
      List<Path> classPath, List<String> exports, List<ClassLoader> dependencies) {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    // Identities may hold hyphens, and an update overlaps the old version, so names are made up.
    headers.putValue("OpenIDE-Module", "addin" + ++serial);
    headers.putValue(
        "OpenIDE-Module-Public-Packages",
        exports.isEmpty() ? "-" : String.join(".*, ", exports) + ".*");
    List<String> needed = new ArrayList<>();
    for (ClassLoader dependency : dependencies) {
      Module module = modules.get(dependency);
      if (module != null) {
        needed.add(module.getCodeNameBase());
      }
    }
    if (!needed.isEmpty()) {
      headers.putValue("OpenIDE-Module-Module-Dependencies", String.join(", ", needed));
    }
    StringJoiner others = new StringJoiner(" ");
    Path base = Objects.requireNonNull(classPath.get(0).getParent());
    for (Path jar : classPath.subList(1, classPath.size())) {
      others.add(
          URLEncoder.encode(
              base.relativize(jar).toString().replace(File.separatorChar, '/'), UTF_8));
    }
    headers.putValue("Class-Path", others.toString());
    return manifest;
  }

  /** Closes the loaders and their jars. No loader that stays may depend on one of them. */
  synchronized void stop(List<ClassLoader> loaders) {
    Set<Module> stopping = new HashSet<>();
    loaders.forEach(loader -> stopping.add(Objects.requireNonNull(modules.remove(loader))));
    manager.mutexPrivileged().enterWriteAccess();
    try {
      manager.disable(stopping);
      stopping.forEach(manager::delete);
    } finally {
      manager.mutexPrivileged().exitWriteAccess();
    }
  }

  /** Whether a class lies in the loader's own jars. */
  static boolean defines(ClassLoader loader, String className) {
    return loader instanceof JarClassLoader jars
        && jars.findResource(className.replace('.', '/') + ".class") != null;
  }

  private static final class Installer extends ModuleInstaller {
    private final Set<String> visible = new HashSet<>();
    private Manifest next = new Manifest();

    Installer(List<String> shared) {
      visible.addAll(shared);
      for (java.lang.Module module : ModuleLayer.boot().modules()) {
        visible.addAll(module.getPackages());
      }
    }

    @Override
    public Manifest loadManifest(File jar) {
      return next;
    }

    @Override
    public boolean shouldDelegateResource(Module module, @Nullable Module parent, String folder) {
      return parent != null
          || (!folder.isEmpty()
              && visible.contains(folder.substring(0, folder.length() - 1).replace('/', '.')));
    }

    @Override
    public void prepare(Module module) {}

    @Override
    public void dispose(Module module) {}

    @Override
    public void load(List<Module> loaded) {}

    @Override
    public void unload(List<Module> unloaded) {}

    @Override
    public boolean closing(List<Module> open) {
      return true;
    }

    @Override
    public void close(List<Module> open) {}
  }
}

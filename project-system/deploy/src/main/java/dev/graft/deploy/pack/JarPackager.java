package dev.graft.deploy.pack;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.deploy.api.Packager;
import dev.graft.deploy.files.AssemblyJars;
import dev.graft.deploy.files.Disk;
import dev.graft.deploy.files.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** {@code NAME.jar}: the whole class path in one runnable jar, with the other files beside it. */
final class JarPackager implements Packager {
  /** Lists that each jar adds lines to, and notices that must all be passed on. */
  private static final Pattern APPENDED =
      Pattern.compile(
          "META-INF/(services/.+|spring/.+\\.imports|spring\\.(handlers|schemas)|(LICENSE|NOTICE)[^/]*)|reference\\.conf");

  /** Properties whose values are lists. */
  private static final Pattern FACTORIES = Pattern.compile("META-INF/spring(/.+)?\\.factories");

  /** What describes or signs one jar, and would be wrong for the whole. */
  private static final Pattern DROPPED =
      Pattern.compile(
          "META-INF/(MANIFEST\\.MF|INDEX\\.LIST|[^/]+\\.(SF|RSA|DSA|EC))|(.*/)?module-info\\.class");

  @Override
  public void pack(Contents contents, Path folder, Progress progress) throws IOException {
    Manifest manifest = AssemblyJars.manifest();
    if (!contents.deployment().main().isEmpty()) {
      manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, contents.deployment().main());
    }
    List<JarFile> jars = new ArrayList<>();
    try {
      Map<String, List<JarFile>> holders = new HashMap<>();
      for (String name : contents.classPath()) {
        JarFile jar =
            new JarFile(Objects.requireNonNull(contents.files().get(name)).toFile(), false);
        jars.add(jar);
        if (jar.isMultiRelease()) {
          manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
        }
        jar.stream()
            .filter(entry -> !entry.isDirectory() && !DROPPED.matcher(entry.getName()).matches())
            .forEach(
                entry ->
                    holders.computeIfAbsent(entry.getName(), key -> new ArrayList<>()).add(jar));
      }
      Map<String, Zips.Content> entries =
          new HashMap<>(Map.of(JarFile.MANIFEST_NAME, manifest::write));
      holders.forEach(
          (name, copies) ->
              entries.put(
                  name,
                  out -> {
                    progress.checkCancelled();
                    merge(name, copies, out);
                  }));
      Zips.write(folder.resolve(contents.name() + ".jar"), entries);
    } finally {
      for (JarFile jar : jars) {
        jar.close();
      }
    }
    for (Map.Entry<String, Path> file : contents.files().entrySet()) {
      if (file.getKey().equalsIgnoreCase(contents.name() + ".jar")
          && !contents.classPath().contains(file.getKey())) {
        throw new DiagnosticException(
            contents.deployment().declared(),
            "the loose file " + file.getKey() + " has the name that the runnable jar needs");
      } else if (!contents.classPath().contains(file.getKey())) {
        Disk.copy(file.getValue(), folder.resolve(file.getKey()));
      }
    }
  }

  /** Of anything else the first copy counts, as it would on the class path. */
  private static void merge(String name, List<JarFile> copies, OutputStream out)
      throws IOException {
    boolean factories = FACTORIES.matcher(name).matches();
    boolean appended = APPENDED.matcher(name).matches();
    Map<String, String> lists = new TreeMap<>();
    for (JarFile jar : factories || appended ? copies : copies.subList(0, 1)) {
      try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
        if (factories) {
          Properties own = new Properties();
          own.load(in);
          own.stringPropertyNames()
              .forEach(
                  key ->
                      lists.merge(
                          key, own.getProperty(key), (earlier, later) -> earlier + "," + later));
        } else {
          in.transferTo(out);
          out.write(appended ? new byte[] {'\n'} : new byte[0]);
        }
      }
    }
    for (Map.Entry<String, String> list : lists.entrySet()) {
      out.write(
          (list.getKey() + "=" + list.getValue() + "\n").getBytes(StandardCharsets.ISO_8859_1));
    }
  }
}

package dev.graft.toolbox.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.Progress;
import dev.graft.toolbox.scan.ComponentScanner.Found;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComponentScannerTest {
  @TempDir Path folder;

  private void compile(String... declarations) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", folder.resolve("classes").toString()));
    for (String declaration : declarations) {
      String name = declaration.replaceFirst("(?s).*?class (\\w+).*", "$1");
      arguments.add(
          Files.writeString(
                  folder.resolve(name + ".java"),
                  "package lib; import java.beans.*; import javax.swing.*; " + declaration)
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void findsWhatAFormCanHoldAndRunsNothing() throws IOException {
    compile(
        "public abstract class Base extends JTextArea { public Base() {} }",
        "public class Area extends Base { static { System.setProperty(\"lib.ran\", \"yes\"); } public static class Inner extends JLabel {} public class Bound extends JLabel {} protected static class Shy extends JLabel { public Shy() {} } }",
        "public class AreaBeanInfo extends SimpleBeanInfo { static { System.setProperty(\"lib.ran\", \"yes\"); } public java.awt.Image getIcon(int kind) { return loadImage(kind > 1 ? \"big32.png\" : \"small16.png\"); } }",
        "public class Secret extends JLabel {}",
        "public class SecretBeanInfo extends SimpleBeanInfo { public BeanDescriptor getBeanDescriptor() { BeanDescriptor d = new BeanDescriptor(Secret.class); d.setHidden(true); return d; } }",
        "class Internal extends JLabel { public Internal() {} public static class Deep extends JLabel {} }",
        "public class Needy extends JLabel { public Needy(String text) {} }",
        "public class Risky extends JLabel { public Risky() throws Exception {} }",
        "public class Main extends JFrame {}",
        "public class Helper { public int getSize() { return 0; } public void setSize(int size) {} }",
        "public class Clock implements java.io.Serializable { public int getRate() { return 0; } public void setRate(int rate) {} }");
    Path classes = folder.resolve("classes");
    Files.writeString(classes.resolve("lib/small16.png"), "small");
    Files.writeString(classes.resolve("lib/big32.png"), "big");
    Files.writeString(classes.resolve("lib/Damaged.class"), "no class");
    Path other = folder.resolve("base library.jar");
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(other))) {
      jar.putNextEntry(new ZipEntry("lib/Base.class"));
      Files.copy(classes.resolve("lib/Base.class"), jar);
    }
    Files.delete(classes.resolve("lib/Base.class"));

    assertThat(ComponentScanner.scan(classes, List.of(other), Progress.NONE).found())
        .containsExactly(
            new Found(
                "lib.Area",
                "javax.swing.JTextArea",
                true,
                Base64.getEncoder().encodeToString("small".getBytes(UTF_8)),
                Set.of(other)),
            new Found("lib.Area.Inner", "javax.swing.JLabel", true, "", Set.of()),
            new Found("lib.Clock", "java.lang.Object", false, "", Set.of()));
    assertThat(System.getProperty("lib.ran")).isNull();
    assertThat(String.join(" ", ComponentScanner.scan(classes, List.of(), Progress.NONE).notes()))
        .contains("extend lib.Base were left out", "damaged");
  }

  @Test
  void whatIsNoJarIsNamed() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.jar"), "Only some words, and no archive.");
    assertThatThrownBy(() -> ComponentScanner.scan(text, List.of(), Progress.NONE))
        .hasMessageContainingAll("notes.jar", "not a jar");
    assertThatThrownBy(
            () -> ComponentScanner.scan(folder.resolve("gone.jar"), List.of(), Progress.NONE))
        .hasMessageContainingAll("gone.jar", "no such file");
  }
}

package dev.graft.core.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.Sandbox;
import dev.graft.core.api.Addin;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Settings;
import dev.graft.core.manifest.Manifest;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class AddinCodeTest {
  private static final String IMPORT = "<Runtime><Import jar='code.jar'/></Runtime>";
  private static final String SUPPLIER = " implements java.util.function.Supplier<Object> ";

  @TempDir Path folder;
  private Sandbox sandbox;

  @BeforeEach
  void start() {
    sandbox = new Sandbox(folder);
  }

  @AfterEach
  void stop() {
    sandbox.close();
  }

  private List<Object> supplied(String path) {
    List<Object> values = new ArrayList<>();
    for (Supplier<?> supplier : sandbox.platform.tree().build(path, Supplier.class, Lookup.EMPTY)) {
      values.add(supplier.get());
    }
    return values;
  }

  private Manifest host() throws IOException {
    return sandbox.addin(
        "host",
        "",
        """
        <Runtime>
          <Import jar='*.jar'>
            <Doozer name='Word' class='host.WordDoozer'/>
            <ConditionEvaluator name='Long' class='host.IsLong'/>
          </Import>
          <Export package='host.api'/>
        </Runtime>
        <Path name='/Graft/Services'><Service id='host.api.Greeter' class='host.Hidden'/></Path>
        """,
        "package host.api; public interface Greeter { String greet(); }",
        "package host; public class Hidden implements host.api.Greeter, AutoCloseable { final dev.graft.core.api.Settings settings; public Hidden(dev.graft.core.api.Settings s) { settings = s; } public String greet() { return \"hello\"; } public void close() { settings.put(\"host.closed\", \"yes\"); } }",
        "package host; import dev.graft.core.api.*; class WordDoozer implements Doozer { public Object build(Codon c, org.openide.util.Lookup l) { return c.id().toUpperCase(); } }",
        "package host; import dev.graft.core.api.*; class IsLong implements ConditionEvaluator { public boolean holds(Attributes a, org.openide.util.Lookup l) { return a.required(\"of\").length() > 3; } }");
  }

  @Test
  void anAddinReadsItsPropertiesInAnyEncodingAndHearsOfThoseThatItCannot() throws IOException {
    Manifest manifest =
        sandbox.addin("keys", "", "<Path name='/A'><Class id='a' class='a.A'/></Path>");
    Addin addin = sandbox.run(manifest).codons("/A").get(0).addin();
    Path file = addin.folder().resolve("keys.properties");
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
      Files.writeString(file, mark + "File/Save = ctrl é\r\n", Charset.forName(encoding));
      assertThat(addin.properties("keys.properties")).isEqualTo(Map.of("File/Save", "ctrl é"));
    }
    assertThat(sandbox.problems).isEmpty();

    Files.writeString(file, "folder = C:\\users");
    assertThat(addin.properties("keys.properties")).isEmpty();
    assertThat(addin.properties("absent.properties")).isEmpty();
    assertThat(sandbox.messages())
        .satisfiesExactly(
            message -> assertThat(message).contains("write a backslash twice"),
            message -> assertThat(message).isEqualTo("there is no such file"));
  }

  @Test
  void anAddinExtendsAnotherThroughItsExportsAlone() throws IOException {
    Manifest host = host();
    Manifest guest =
        sandbox.addin(
            "guest",
            "<Dependency addin='host'/>",
            IMPORT
                + """
        <Path name='/Uses'><Class id='good' class='guest.Good'/><Class id='bad' class='guest.Bad'/></Path>
        <Path name='/Words'>
          <Condition name='Long' of='long'><Word id='yes'/></Condition>
          <Condition name='Long' of='no'><Word id='no'/></Condition>
        </Path>
        """,
            "package guest; record Good(host.api.Greeter greeter, java.util.Optional<Thread> none, dev.graft.core.api.Codon codon)"
                + SUPPLIER
                + "{ public Object get() { return greeter.greet() + none + codon.id(); } }",
            "package guest; class Bad extends host.Hidden { Bad() { super(null); } }");
    AddinTree tree = sandbox.run(host, guest);
    assertThat(tree.build("/Words", String.class, Lookup.EMPTY)).containsExactly("YES");
    assertThat(supplied("/Uses")).containsExactly("helloOptional.emptygood");
    assertThat(sandbox.messages())
        .containsExactly(
            "Class 'bad' of guest: guest.Bad uses a class that is neither in the addin's jars nor exported by its dependencies: host.Hidden");
  }

  @Test
  void addinsSeeTheJdkAndTheApiButNotTheCoresInsides() throws IOException {
    Manifest addin =
        sandbox.addin(
            "a",
            "",
            IMPORT + "<Path name='/P'><Class class='a.Loader'/></Path>",
            "package a; class Loader"
                + SUPPLIER
                + "{ final Object context = Thread.currentThread().getContextClassLoader(); public Object get() { return context; } }");
    sandbox.run(addin);
    ClassLoader loader = (ClassLoader) supplied("/P").get(0);
    assertThat(
            List.of(
                "a.Loader",
                "com.sun.source.tree.Tree",
                "javax.swing.JLabel",
                "dev.graft.core.api.Codon",
                "picocli.CommandLine"))
        .allSatisfy(loader::loadClass);
    for (String hidden : List.of(Platform.class.getName(), "org.netbeans.ModuleManager")) {
      assertThatThrownBy(() -> loader.loadClass(hidden)).isInstanceOf(ClassNotFoundException.class);
    }
  }

  @Test
  void noJarIsOpenedUntilOneOfItsClassesIsUsed() throws IOException {
    Manifest addin =
        sandbox.addin(
            "a", "", IMPORT + "<Path name='/P'><Class id='c' class='a.Late' label='Late'/></Path>");
    Path jar = Files.writeString(addin.folder().resolve("code.jar"), "not a jar yet");
    assertThat(sandbox.run(addin).codons("/P").get(0).attribute("label")).contains("Late");
    Manifest other =
        sandbox.addin(
            "b",
            "",
            "",
            "package a; class Late" + SUPPLIER + "{ public Object get() { return 1; } }");
    Files.copy(other.folder().resolve("code.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
    assertThat(supplied("/P")).containsExactly(1);
  }

  @Test
  void eachKindOfBrokenClassIsExplained() throws IOException {
    sandbox.run(
        sandbox.addin(
            "a",
            "",
            IMPORT
                + """
        <Path name='/P'>
          <Class id='1' class='a.Absent'/><Class id='2' class='a.Wrong'/><Class id='3' class='a.Throws'/>
          <Class id='4' class='a.Needs'/><Class id='5' class='a.Fine'/>
        </Path>
        """,
            "package a; class Wrong {}",
            "package a; class Fine" + SUPPLIER + "{ public Object get() { return 5; } }",
            "package a; class Throws extends Fine { Throws() { throw new IllegalStateException(\"no\"); } }",
            "package a; class Needs extends Fine { Needs(Thread thread) {} }"));
    assertThat(supplied("/P")).containsExactly(5);
    assertThat(sandbox.messages())
        .containsExactly(
            "Class '1' of a: the class a.Absent is not in the addin's jars",
            "Class '2' of a: a.Wrong is not a java.util.function.Supplier",
            "Class '3' of a: the constructor of a.Throws threw java.lang.IllegalStateException: no",
            "Class '4' of a: a.Needs needs a java.lang.Thread, which is neither a running service nor selected");
  }

  @Test
  void anExceptionIsReportedUnderItsAddin() throws IOException {
    AddinTree tree =
        sandbox.run(
            sandbox.addin(
                "a",
                "",
                IMPORT + "<Path name='/P'><Class class='a.Fails'/></Path>",
                "package a; class Fails implements Runnable { public void run() { Integer.parseInt(\"x\"); } }"));
    Runnable fails = tree.build("/P", Runnable.class, Lookup.EMPTY).get(0);
    assertThatThrownBy(fails::run).satisfies(failure -> sandbox.platform.faults().report(failure));
    assertThat(sandbox.messages())
        .singleElement()
        .asString()
        .startsWith("the addin a failed: java.lang.NumberFormatException");
    assertThat(folder.resolve("user/logs/graft.log")).content().contains("at a.Fails.run");
  }

  @Test
  void stoppingAnAddinClosesItsServicesAndFreesItsClassLoader() throws IOException {
    Manifest host = host();
    Manifest guest =
        sandbox.addin(
            "guest",
            "<Dependency addin='host'/>",
            IMPORT + "<Path name='/P'><Class class='guest.Use'/></Path>",
            "package guest; record Use(host.api.Greeter greeter)"
                + SUPPLIER
                + "{ public Object get() { return greeter.getClass().getClassLoader(); } }");
    Settings settings = sandbox.platform.services().lookup(Settings.class);
    sandbox.run(host, guest);
    WeakReference<Object> loader = new WeakReference<>(supplied("/P").get(0));

    sandbox.run(host);
    sandbox.run(host, guest);
    assertThat(supplied("/P").get(0) == loader.get()).isTrue();
    assertThat(settings.get("host.closed")).isEmpty();

    sandbox.run(guest);
    assertThat(settings.get("host.closed")).contains("yes");
    assertThat(sandbox.ids("/P")).isEmpty();
    for (int i = 0; i < 100 && !loader.refersTo(null); i++) {
      System.gc();
      System.runFinalization();
    }
    assertThat(loader.refersTo(null)).isTrue();
  }
}

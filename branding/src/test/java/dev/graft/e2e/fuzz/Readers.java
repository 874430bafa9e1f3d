package dev.graft.e2e.fuzz;

import static dev.graft.e2e.fuzz.Hidden.call;
import static dev.graft.e2e.fuzz.Hidden.make;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Directories;
import dev.graft.core.api.FileJournal;
import dev.graft.core.api.Progress;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import dev.graft.core.manifest.ManifestFinder;
import dev.graft.core.manifest.VersionRange;
import dev.graft.core.resolve.Resolver;
import dev.graft.core.store.JournalFile;
import dev.graft.core.testing.TestTree;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Each reader that the project wrote, with good input for it. */
final class Readers {
  interface Reading {
    /** {@code file} holds the spoilt input, and {@code sample} what it was made from. */
    void read(Path file, byte[] sample) throws Exception;
  }

  /** {@code cost} tells how many times fewer inputs a slow reader gets. */
  record Reader(String name, Path file, int cost, List<byte[]> samples, Reading reading) {}

  private final Path install;
  private final Path scratch;
  private final List<Reader> all = new ArrayList<>();

  private Readers(Path install, Path scratch) {
    this.install = install;
    this.scratch = scratch;
  }

  static List<Reader> of(Path install, Path scratch) throws Exception {
    Readers readers = new Readers(install, scratch);
    readers.platform();
    readers.projects();
    readers.queries();
    readers.window();
    readers.sources();
    readers.stores();
    return readers.all;
  }

  private void platform() throws IOException {
    add(
        "manifest",
        "a.addin",
        2,
        shipped(".addin"),
        (file, sample) ->
            Resolver.resolve(
                List.of(new ManifestFinder(problem -> {}).read(file)),
                manifest -> Optional.empty()));
    add(
        "manifest in the editor",
        "a.addin",
        2,
        shipped(".addin"),
        (file, sample) -> make("addinmanager.check.Markup", text(file)));
    add(
        "range",
        "range",
        1,
        texts("1.0", "[1.2,2.0)", "(,3.1-beta]", "1.0-2.0"),
        (file, sample) -> {
          try {
            VersionRange.parse(text(file)).toString();
          } catch (IllegalArgumentException e) {
            // Its way to refuse, which the manifest's reader gives a place.
            if (e.getClass() != IllegalArgumentException.class) {
              throw e;
            }
          }
        });
    add(
        "settings",
        "settings.properties",
        1,
        texts("format=1\neditor.fontSize=13\ninstalled.a=b\\nc\\u00e9\ndisabled.d=true\n"),
        (file, sample) -> call("core.install.Registry", "read", file));
    add(
        "repository index",
        "index.xml",
        1,
        texts(
            """
        <Repository format="1">
          <Addin id="a" version="1.2" name="A" file="sub/a 1.graftaddin" sha256="00">
            <Dependency addin="b" version="[1,2)" optional="true"/>
          </Addin>
        </Repository>"""),
        (file, sample) -> call("addinmanager.install.RepositoryIndex", "read", file, file.toUri()));
  }

  private void projects() throws Exception {
    Object solutions =
        TestTree.boot(scratch.resolve("user"), install.resolve("addins/solution"))
            .services()
            .lookup(Hidden.type("solution.api.Solutions"));
    add(
        "solution",
        "solution.xml",
        2,
        documented("solutions.md", "<Solution "),
        (file, sample) -> {
          call(solutions, "refresh", file.getParent(), Progress.NONE);
          call("solution.edit.Draft", "read", file);
        });
    add(
        "template",
        "t.template",
        2,
        shipped(".template"),
        (file, sample) -> {
          Object template = call("templates.Description", "read", file);
          Object values =
              call(
                  "templates.Arguments",
                  "bind",
                  template,
                  Map.of("name", "Shop", "release", "17", "package", "shop"));
          call("templates.Arguments", "check", template, values);
          call(
              "templates.Expansion",
              "expand",
              template,
              values,
              (Function<String, Optional<?>>) id -> Optional.empty());
        });
    add(
        "rules",
        "graft.rules",
        2,
        List.of(Files.readAllBytes(Path.of("../graft.rules"))),
        (file, sample) -> call("query.rules.RuleBook", "read", file));
  }

  private void queries() throws Exception {
    Object queries = make("query.lang.Queries");
    add(
        "query",
        "query",
        1,
        texts(
            "from t in MyCode.Types\nlet n = t.methods.count\nwhere t.isIn(\"a.*\") && n > 2\norderby n\nselect t, n as size",
            "Methods.where(m => m.complexity * 2 > 10 ? true : !m.isThirdParty).select(m => m.name)"),
        (file, sample) -> {
          try {
            call(queries, "compile", text(file));
          } catch (InvocationTargetException e) {
            // Its way to refuse, which callers give a file.
            if (!Hidden.type("query.lang.QueryException").isInstance(e.getCause())) {
              throw e;
            }
          }
        });
  }

  private void window() throws IOException {
    add(
        "layout",
        "layout.xml",
        1,
        texts(
            """
        <Workspace format="1"><Layout>
          <Split beside="true" ratio="0.25">
            <Tabs selected="a">
              <Panel id="a" closed="false" autoHidden="true"/>
              <Panel id="b" closed="true" autoHidden="false"/>
            </Tabs>
            <Center/>
          </Split>
          <Floating bounds="1,2,300,400">
            <Tabs selected="b"><Panel id="b"/></Tabs>
          </Floating>
        </Layout></Workspace>"""),
        (file, sample) ->
            call(
                "workbench.layout.LayoutXml",
                "write",
                call("workbench.layout.LayoutXml", "read", XmlElement.read(file), true),
                new XmlText()));
    add(
        "breakpoints",
        "marks.xml",
        1,
        texts(
            """
        <Breakpoints format="1">
          <Line file="src/A.java" line="3" lambda="-1" enabled="true" condition="i > 2" hitCount="1" log="{i}"/>
          <Method type="a.A" name="m" hitCount="1"/>
          <Field type="a.A" name="f" reads="true" hitCount="2"/>
          <Exception type="a.E" caught="true" uncaught="true" hitCount="1"/>
          <Expression text="a.b"/>
        </Breakpoints>"""),
        (file, sample) ->
            call(call("debuggerui.breakpoints.MarksFile", "read", file, scratch), "text", scratch));
    add(
        "toolbox",
        "toolbox.xml",
        4,
        texts(
            """
        <Toolbox format="1">
          <Category id="c" label="Mine" for=".java"/>
          <Snippet id="s" in="c" label="Loop" text="for (;;) {}"/>
          <Component id="k" in="c" label="Dial" type="a.Dial" base="javax.swing.JPanel" icon="">
            <Library kind="jar" value="lib/a.jar" file="/lib/a.jar"/>
          </Component>
          <Move id="m" in="c"/>
          <Rename id="s" label="Again"/>
          <Hide id="k"/>
          <Order id="c"><Item id="k"/><Item id="s"/></Order>
        </Toolbox>"""),
        (file, sample) -> {
          Object changes = make("toolbox.library.Changes");
          call(make("toolbox.library.ChangesFile", file), "read", changes);
          call(make("toolbox.library.ChangesFile", file), "write", changes);
        });
    add(
        "snippet",
        "snippet",
        1,
        texts("for (${1:int} ${2:i} = 0; $2 < 9;) {\n\t$0\n}"),
        (file, sample) -> call("assist.typing.Snippet", "parse", text(file), "  ", "  "));
  }

  private void sources() throws Exception {
    List<byte[]> forms =
        shipped(".template").stream()
            .map(bytes -> new String(bytes, UTF_8))
            .filter(text -> text.contains("// <designer"))
            .map(
                text ->
                    text.substring(text.indexOf("CDATA[") + 6, text.indexOf("]]>"))
                        .replace("{{packageLine}}", "")
                        .replace("{{name}}", "Sample")
                        .getBytes(UTF_8))
            .toList();
    add(
        "form",
        "Sample.java",
        4,
        forms,
        (file, sample) -> {
          Object source =
              call("forms.code.FormSource", "read", text(file), (Predicate<String>) name -> true);
          call(source, "foreignCode");
          call(
              "forms.code.Rewrite",
              "apply",
              text(file),
              call("forms.code.Rewrite", "discarding", source, call(source, "form"), UTF_8));
        });
    Object java = make("java.structure.JavaGrammar");
    add(
        "member diff",
        "Sample.java",
        8,
        forms,
        (file, sample) ->
            call(
                    "git.members.MemberDiff",
                    "between",
                    parse(java, file, new String(sample, UTF_8)),
                    parse(java, file, text(file)))
                .toString());
    add(
        "member merge",
        "Sample.java",
        16,
        forms,
        (file, sample) -> {
          byte[] ours = Files.readAllBytes(file);
          call(
              "git.members.FileMerge",
              "of",
              java,
              file,
              sample,
              ours,
              Mutations.of(sample, new Random(Arrays.hashCode(ours))));
        });
    Object xml = make("codeview.xml.XmlGrammar");
    add(
        "XML in the code view",
        "a.xml",
        2,
        shipped(".template"),
        (file, sample) -> parse(xml, file, text(file)));
  }

  private void stores() throws Exception {
    Path source = Files.writeString(scratch.resolve("A.java"), "class A {}");
    Object content =
        call(
            call(
                call("editor.files.DiskFile", "read", source),
                "decode",
                Hidden.type("editor.files.Detector")
                    .getConstructors()[0]
                    .newInstance(UTF_8, null, UTF_8)),
            "content");
    add(
        "unsaved text",
        "a.unsaved",
        1,
        List.of((byte[]) call(make("editor.files.Snapshot", source, 1L, content), "toBytes")),
        (file, sample) -> call("editor.files.Snapshot", "read", file));

    Object encoder = make("solution.cache.Encoder");
    call(encoder, "text", "one");
    call(encoder, "writeTo", scratch.resolve("cache"));
    add(
        "build cache",
        "cache",
        1,
        List.of(Files.readAllBytes(scratch.resolve("cache"))),
        (file, sample) -> {
          Optional<?> decoder = (Optional<?>) call("solution.cache.Decoder", "open", file);
          if (decoder.isPresent() && !call(decoder.get(), "text").equals("one")) {
            throw new IllegalStateException("a damaged cache was believed");
          }
        });

    Directories directories = new Directories(install, scratch.resolve("deploy record"));
    add(
        "deploy record",
        "state/deployed/" + Directories.keyOf(scratch) + ".xml",
        1,
        texts(
            "<Deployed format=\"1\">\n<File uri=\"file:///a/b%20c\" contents=\"1-2,3-4\" owners=\"f\"/>\n</Deployed>"),
        (file, sample) -> make("deploy.files.Ledger", directories, scratch));

    Path journals = scratch.resolve("journals");
    System.setProperty(JournalFile.FOLDER, journals.toString());
    try (FileJournal journal = new FileJournal("Rename")) {
      journal.writing(scratch.resolve("a"), new byte[] {1}, new byte[] {2});
      journal.moving(scratch.resolve("a"), scratch.resolve("b"));
      add(
          "journal",
          "1",
          1,
          List.of(Files.readAllBytes(journals.toFile().listFiles()[0].toPath())),
          (file, sample) -> JournalFile.recover(file.getParent(), told -> {}));
    }
    System.clearProperty(JournalFile.FOLDER);
  }

  private static Object parse(Object grammar, Path file, String text)
      throws ReflectiveOperationException {
    return call(grammar, "parse", make("language.api.Document", file, text));
  }

  private void add(String name, String file, int cost, List<byte[]> samples, Reading reading)
      throws IOException {
    Path path = scratch.resolve(name).resolve(file);
    Files.createDirectories(path.getParent());
    all.add(new Reader(name, path, cost, samples, reading));
  }

  /** As an editor holds it. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replaceAll("\r\n?", "\n");
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }

  private List<byte[]> shipped(String ending) throws IOException {
    List<byte[]> samples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(install.resolve("addins"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(ending)).sorted().toList()) {
        samples.add(Files.readAllBytes(file));
      }
    }
    return samples;
  }

  private List<byte[]> documented(String page, String start) throws IOException {
    return texts(
        Stream.of(text(install.resolve("docs").resolve(page)).split("```(xml\n)?"))
            .filter(block -> block.startsWith(start))
            .toArray(String[]::new));
  }
}

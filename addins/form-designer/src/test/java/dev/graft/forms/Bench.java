package dev.graft.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.TextEditor;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.forms.code.Rewrite;
import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.live.Look;
import dev.graft.forms.live.SolutionClasses;
import dev.graft.forms.model.Presets;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Trust;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.swing.JPanel;
import javax.tools.ToolProvider;

/** A designer without a window, on a text in memory. */
public final class Bench {
  public final Design design;
  public final Actions actions;
  public String text;

  public Bench(String source, Charset charset) {
    text = source;
    Subscription none = () -> {};
    TextEditor editor =
        fake(
            TextEditor.class,
            (method, arguments) ->
                switch (method) {
                  case "text" -> text;
                  case "edit" -> edit((List<?>) arguments[0]);
                  case "charset" -> charset;
                  case "file" -> Path.of("Sample.java").toAbsolutePath();
                  case "isReadOnly" -> false;
                  default -> 1;
                });
    SolutionClasses classes =
        new SolutionClasses(
            fake(
                CurrentSolution.class,
                (method, arguments) -> method.equals("solution") ? Optional.empty() : none),
            fake(Builder.class, (method, arguments) -> none),
            fake(Trust.class, (method, arguments) -> none));
    JPanel host = new JPanel(null);
    host.addNotify();
    design =
        new Design(
            editor,
            classes,
            fake(Settings.class, (method, arguments) -> Optional.of(Look.METAL.name())),
            host);
    actions = new Actions(design);
    design.refresh();
  }

  private String edit(List<?> edits) {
    text = Rewrite.apply(text, edits.stream().map(Edit.class::cast).toList());
    return text;
  }

  /** Changes the text as the user would. */
  public void type(String old, String fresh) {
    assertThat(text).contains(old);
    text = text.replace(old, fresh);
    design.refresh();
  }

  public boolean add(String simpleName) {
    String type = Presets.SWING + simpleName;
    return actions.add(type, design.announce(type, type), Optional.empty());
  }

  /** The source that one of the shipped file templates makes. */
  public static String template(String id, String name) throws IOException {
    String xml =
        Files.readString(
                Path.of("../../templates/shipped-templates/src/main/addin/files", id + ".template"))
            .replace("\r\n", "\n");
    return xml.substring(xml.indexOf("CDATA[") + "CDATA[\n".length(), xml.indexOf("  ]]>"))
        .replaceAll("(?m)^    ", "")
        .replace("{{packageLine}}", "package sample;\n\n")
        .replace("{{name}}", name);
  }

  /** Compiles sources, by their classes' names, into a folder. A warning fails too. */
  public static void compile(Path folder, Map<String, String> sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-Xlint:rawtypes,unchecked,deprecation",
                "-Werror",
                "-d",
                folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, arguments.toArray(String[]::new)))
        .as(() -> said.toString(UTF_8))
        .isZero();
  }

  public static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> answer.apply(method.getName(), arguments)));
  }
}

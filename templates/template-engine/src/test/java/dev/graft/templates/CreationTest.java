package dev.graft.templates;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Address;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CreationTest {
  @TempDir Path scratch;

  private Path template(String body) throws IOException {
    return Files.writeString(
        Files.createDirectories(scratch.resolve("template")).resolve("t.template"),
        "<Template format='1' kind='solution'>\n" + body + "</Template>");
  }

  private Blueprint expand(Path file, String name) {
    Description description = Description.read(file);
    return Expansion.expand(
        description,
        Arguments.bind(description, Map.of("name", name)),
        id -> Optional.of(description));
  }

  @Test
  void binariesHiddenFilesAndAccentsArriveWhole() throws IOException {
    Path file = template("<Folder src='files'/>");
    Path files = Files.createDirectory(file.resolveSibling("files"));
    byte[] image = "\u0089PNG\0\0{{name}}\u00ff".getBytes(ISO_8859_1);
    Files.write(files.resolve("logo.png"), image);
    Files.writeString(files.resolve(".gitignore"), "target/\r\n");
    Files.writeString(files.resolve("utf8.txt"), "Grüße, 日本, {{name}}");
    Files.writeString(files.resolve("latin.txt"), "Grüße, {{name}}", ISO_8859_1);
    Files.writeString(files.resolve("wide.txt"), "Grüße, {{name}}", StandardCharsets.UTF_16);

    Path made = scratch.resolve("made");
    NewSolution.write(made, expand(file, "Café").files, Set.of(), Progress.NONE);
    assertThat(made.resolve("logo.png")).hasBinaryContent(image);
    assertThat(Files.readString(made.resolve(".gitignore"))).isEqualTo("target/\r\n");
    assertThat(Files.readString(made.resolve("utf8.txt"))).isEqualTo("Grüße, 日本, Café");
    assertThat(Files.readString(made.resolve("latin.txt"), ISO_8859_1)).isEqualTo("Grüße, Café");
    assertThat(Files.readString(made.resolve("wide.txt"), StandardCharsets.UTF_16))
        .isEqualTo("Grüße, Café");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<File path='../x'/>|leads outside",
        "<File path='a/{{name}}/x'/>|leads outside",
        "<File path='/x'/>|leads outside",
        "<File path='C:\\x'/>|leads outside",
        "<File path='x' src='../secret'/>|outside the template's folder",
        "<File path='x'/><File path='X'/>|made twice",
        "<File path='x' if='nothing'/>|names no parameter",
        "<Use template='t'/>|uses itself",
        "<Flie path='x'/>|cannot stand inside"
      })
  void aFaultIsNamedWithItsLine(String body, String cause) throws IOException {
    Files.writeString(scratch.resolve("secret"), "");
    Path file = template(body);
    assertThatThrownBy(() -> expand(file, ".."))
        .hasMessageContaining("t.template:2:")
        .hasMessageContaining(cause);
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path file =
        Files.writeString(scratch.resolve("t.template"), "<Template format='2' kind='file'/>");
    assertThatThrownBy(() -> Description.read(file)).hasMessageContaining("format 2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureMidwayLeavesNothingAndOverwritesNothing(boolean folderExists) throws IOException {
    Path made = scratch.resolve("made");
    Map<String, byte[]> files =
        new TreeMap<>(Map.of("a/first", new byte[1], "z", new byte[1], "z/last", new byte[1]));
    if (folderExists) {
      Files.writeString(Files.createDirectory(made).resolve("z"), "mine");
    }
    assertThatThrownBy(() -> NewSolution.write(made, files, Set.of(), Progress.NONE))
        .isInstanceOf(DiagnosticException.class);
    try (Stream<Path> left = Files.walk(scratch).skip(1)) {
      assertThat(left)
          .containsExactlyElementsOf(folderExists ? List.of(made, made.resolve("z")) : List.of());
    }
    if (folderExists) {
      assertThat(made.resolve("z")).hasContent("mine");
    }
  }

  @Test
  void aSavedFileComesBackUnderAnotherName() throws IOException {
    Path source =
        Files.writeString(
            scratch.resolve("Cart.java"),
            "package shop;\n\nclass Cart { Cart next; String text = \"{{kept}}\"; Carton box; }\n");
    Description saved =
        Description.read(
            new TemplateSaver()
                .save(
                    Optional.empty(), Address.file(source), "My Cart", scratch.resolve("my-cart")));
    assertThat(
            Expansion.expand(
                    saved, Map.of("name", "Bag", "package", "store"), id -> Optional.empty())
                .files
                .get("Bag.java"))
        .asString(UTF_8)
        .isEqualTo(
            "package store;\n\nclass Bag { Bag next; String text = \"{{kept}}\"; Carton box; }\n");
  }
}

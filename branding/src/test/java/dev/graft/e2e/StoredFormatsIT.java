package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.awaitBytes;
import static dev.graft.e2e.EditorSteps.awaitText;
import static dev.graft.e2e.EditorSteps.switchTo;
import static dev.graft.e2e.Widget.is;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Directories;
import dev.graft.core.store.Step;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Opens the samples of what release 0.1 stored. In their names and texts, words between at signs
 * stand for what depends on the folder that they lie in.
 */
class StoredFormatsIT extends EndToEnd {
  private static final Path SAMPLES = Path.of("promises", "stored", "0.1");

  /** The copies, by their samples' names. */
  private final Map<String, Path> copies = new HashMap<>();

  @BeforeEach
  void copyTheSamples() throws IOException {
    Map<String, String> words =
        Map.of(
            "@ROOT@",
            scratch.toString().replace('\\', '/'),
            "@URI@",
            scratch.toUri().toString(),
            "@SHOP@",
            Directories.keyOf(scratch.resolve("shop")),
            "@NOTES@",
            Directories.keyOf(scratch.resolve("shop/notes.txt")),
            "@CLIENT@",
            Integer.toHexString((scratch.resolve("shop") + "\nClient").hashCode()),
            "@OUT@",
            Directories.keyOf(scratch.resolve("out")));
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      for (Path sample : files.filter(Files::isRegularFile).toList()) {
        String name = SAMPLES.relativize(sample).toString().replace('\\', '/');
        Path copy = scratch.resolve(fill(name, words).replaceFirst("^user/", "user dir/"));
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, fill(Files.readString(sample, ISO_8859_1), words), ISO_8859_1);
        copies.put(name, copy);
      }
    }
  }

  private static String fill(String text, Map<String, String> words) {
    String filled = text;
    for (Map.Entry<String, String> word : words.entrySet()) {
      filled = filled.replace(word.getKey(), word.getValue());
    }
    return filled;
  }

  @Test
  void everySampleOpensWhole() throws IOException {
    Graft.Result deployed = graft.run("deploy", "shop", "--to", "out");
    assertThat(deployed.err()).contains("'Change prices' was interrupted, and has been taken back");
    assertThat(scratch.resolve("shop/stock.txt")).hasContent("stock");
    assertThat(scratch.resolve("shop/moved")).doesNotExist();
    assertThat(scratch.resolve("out").toFile().list())
        .contains("notes.txt")
        .doesNotContain("old.txt");
    assertThat(scratch.resolve("out/lib").toFile().list()).contains("shop.jar", "shop-core.jar");
    assertThat(graft.succeed("run", "shop", "--deployment", "Client").out())
        .isEqualTo("My Shop EUR demo\n");

    Graft.Result rules = graft.run("rules", "shop");
    assertThat(
            (rules.out() + rules.err()).lines().filter(line -> line.contains("A type of the shop")))
        .singleElement()
        .asString()
        .contains("Main.java");
    graft.succeed("new", "tool", "saw");
    assertThat(scratch.resolve("saw/tool.properties")).hasContent("title=saw");
    graft.succeed("addin", "install", "sample.offered");
    assertThat(graft.succeed("addin", "list").out())
        .containsPattern("sample.kept +1.2.0 +user +running")
        .containsPattern("sample.off +2.0 +user +disabled")
        .containsPattern("sample.offered +3.1 +user +running");

    Ide ide = graft.open("shop");
    Path notes = scratch.resolve("shop/notes.txt");
    switchTo(ide, notes);
    assertThat(awaitText(ide, notes, "Unsaved café\n").isDark()).isTrue();
    ide.press("ctrl S");
    awaitBytes(notes, "Unsaved café\r\n".getBytes(ISO_8859_1));
    Path prices = scratch.resolve("shop/prices.txt");
    switchTo(ide, prices);
    awaitText(ide, prices, "whole prices\n");
    EditorSteps.awaitCaret(ide, prices, "1:4");
    ide.await(is("Row", "Farewell"));
    assertThat(rows(ide, "Tools"))
        .containsSequence("Phrases", "Farewell", "Hello")
        .doesNotContain("Secret");
    assertThat(rows(ide, "Breakpoints"))
        .containsExactly(
            "Main.java:5, outside lambdas if args.length > 1, from hit 2, its thread only",
            "shop.core.Cart.add() logs adding disabled",
            "shop.core.Cart.items read or assigned its thread only",
            "java.io.IOException caught its thread only");
    ide.search("OrderForm.java");
    ide.await(is("Panel", "orderButton on canvas"));
    ide.click(is("Text", "Search tools"));
    ide.type("Dial");
    ide.await(is("Row", "Dial"));
    ide.quit();
    assertThat(ide.errors()).isEmpty();
    assertThat(copies.get("user/state/layout.xml"))
        .content(UTF_8)
        .contains("name=\"Mine\" own=\"true\"", "id=\"Outline\" closed=\"true\"")
        .contains("id=\"Problems\" closed=\"false\" autoHidden=\"true\"");
  }

  @Test
  void theWindowRefusesNewerVersionsAndLeavesThemUntouched() throws IOException {
    Map<Path, String> newer =
        raise("user/(settings|toolbox|addins/installed|state/(?!deployed)).*|.*OrderForm.java");
    Ide ide = graft.open("shop", "shop/app/src/shop/app/OrderForm.java");
    ide.await(widget -> widget.text().contains("This designer reads format 1"));
    for (Path file : newer.keySet()) {
      if (file.startsWith(graft.userDir)) {
        Wait.until("a word on " + file, () -> ide.errors().contains(file + ":"));
      }
    }
    ide.quit();
    assertUntouched(newer);
  }

  @Test
  @EnabledIfSystemProperty(named = "graft.allFormats", matches = "true")
  void theCommandsRefuseNewerVersionsAndLeaveThemUntouched() throws IOException {
    assertRefused("user/state/deployed/.*", "deploy", "shop", "--to", "out");
    assertRefused(".*\\.accepted", "rules", "shop", "--accept");
    assertRefused(".*\\.rules", "rules", "shop");
    assertRefused(".*\\.template", "new", "tool", "saw");
    assertRefused(".*index.xml", "addin", "index", "repository");
    assertRefused(".*kept.addin", "addin", "check", "user dir/addins/.store/kept-1");
    assertRefused(".*solution.xml", "new", "assembly-application", "shop/more");
  }

  private void assertRefused(String sample, String... command) throws IOException {
    Map<Path, String> newer = raise(sample);
    Graft.Result result = graft.run(command);
    assertThat(result.status()).as(result.toString()).isEqualTo(1);
    newer.keySet().forEach(file -> assertThat(result.err()).contains(file + ":"));
    assertUntouched(newer);
  }

  private static void assertUntouched(Map<Path, String> files) {
    files.forEach((file, text) -> assertThat(file).content(ISO_8859_1).isEqualTo(text));
  }

  /** Raises the versions of the samples whose names match, and gives their new contents. */
  private Map<Path, String> raise(String names) throws IOException {
    Map<Path, String> newer = new HashMap<>();
    for (Map.Entry<String, Path> copy : copies.entrySet()) {
      if (copy.getKey().matches(names)) {
        Path file = copy.getValue();
        String text = raised(file);
        assertThat(file).as("a version in %s", file).content(ISO_8859_1).isNotEqualTo(text);
        newer.put(Files.writeString(file, text, ISO_8859_1), text);
      }
    }
    assertThat(newer).isNotEmpty();
    return newer;
  }

  /** A file's bytes, as Latin-1, with a version that no release has. */
  private static String raised(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (file.toString().endsWith(".unsaved")) {
      buffer.putInt(Short.BYTES + buffer.getShort(0), 99);
    } else if (file.getParent().endsWith("unfinished")) {
      int frame = Integer.BYTES + Long.BYTES;
      bytes[frame] = 99;
      buffer.putLong(
          Integer.BYTES,
          Step.Written.digest(Arrays.copyOfRange(bytes, frame, frame + buffer.getInt(0))));
    }
    return new String(bytes, ISO_8859_1).replaceFirst("(format[ =]\"?)1", "$199");
  }

  private static List<String> rows(Ide ide, String list) {
    return ide.all(is("Row", list)).stream().map(Widget::text).toList();
  }
}

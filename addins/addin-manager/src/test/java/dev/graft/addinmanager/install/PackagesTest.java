package dev.graft.addinmanager.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.DiagnosticException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagesTest {
  @TempDir Path folder;

  private Path zip(String... names) throws IOException {
    Path file = folder.resolve("a.graftaddin");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write("<AddIn/>".repeat(50).getBytes(UTF_8));
      }
    }
    return file;
  }

  private Path unpack(Path file) throws IOException {
    return Packages.unpack(file, Files.createTempDirectory(folder, "into"));
  }

  @Test
  void packingIsReproducibleAndComesBackWhole() throws IOException {
    Path addin = Files.createDirectories(folder.resolve("my addin/lib é"));
    Files.writeString(addin.resolve("a.jar"), "jar");
    Files.writeString(addin.resolveSibling("a.addin"), "<AddIn/>");
    Files.writeString(addin.resolveSibling(".secret"), "no");
    Path first = addin.resolveSibling("first.graftaddin");
    Packages.pack(addin.getParent(), first);
    Files.setLastModifiedTime(addin.resolve("a.jar"), FileTime.fromMillis(0));
    Packages.pack(addin.getParent(), folder.resolve("second.graftaddin"));
    assertThat(first).hasSameBinaryContentAs(folder.resolve("second.graftaddin"));
    Path unpacked = unpack(first);
    assertThat(unpacked.toFile().list()).containsExactlyInAnyOrder("a.addin", "lib é");
    assertThat(unpacked.resolve("lib é/a.jar")).hasContent("jar");
  }

  @Test
  void aZipOfTheFolderItselfOrWithBackslashesIsUnderstood() throws IOException {
    assertThat(
            unpack(zip("top\\a.addin", "top\\lib\\a.jar", "__MACOSX/top/._a")).resolve("lib/a.jar"))
        .exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../out.txt", "lib/../../out.txt", "..\\out.txt", "/out.txt", "C:/out.txt"})
  void anEntryThatLeadsOutsideIsRefused(String name) throws IOException {
    Path file = zip("a.addin", name);
    assertThatThrownBy(() -> unpack(file)).hasMessageContaining("leads outside");
    assertThat(folder.resolve("out.txt")).doesNotExist();
  }

  @Test
  void anOversizedPackageIsRefusedWhetherOrNotItAdmitsIt() throws IOException {
    Path file = zip("a.addin");
    byte[] bytes = Files.readAllBytes(file);
    int declaredSize = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(declaredSize, 600 << 20);
    assertThatThrownBy(() -> unpack(Files.write(file, bytes)))
        .hasMessageContaining("at most 512 MiB");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(declaredSize, 3);
    assertThatThrownBy(() -> unpack(Files.write(file, bytes))).hasMessageContaining("damaged");
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    Path file = zip("a.addin");
    byte[] bytes = Files.readAllBytes(file);
    for (int length = 0; length < bytes.length; length++) {
      Files.write(file, Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> unpack(file))
          .isInstanceOf(DiagnosticException.class)
          .hasMessageContaining("a.graftaddin: error:");
    }
  }
}

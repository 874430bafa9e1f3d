package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code graft check}, {@code usages} and {@code rename} on Java, through the launcher. */
class JavaCommandsIT {
  @Test
  void aSolutionIsCheckedSearchedAndRenamed(@TempDir Path scratch) throws IOException {
    Path shop = scratch.resolve("café shop");
    Path solution =
        Graft.write(
            shop.resolve("solution.xml"),
            """
        <Solution format="1" name="Shop">
          <Assembly name="core"><Sources dir="core"/></Assembly>
          <Assembly name="app"><Sources dir="app"/><Reference assembly="core"/></Assembly>
          <Deployment name="Client" main="shop.Till"/>
        </Solution>
        """);
    Path till =
        Graft.write(
            shop.resolve("core/shop/Till.java"),
            "package shop;\r\n\r\npublic class Till {\r\n\tpublic int sum, tax;\r\n}\r\n");
    Path user =
        Graft.write(
            shop.resolve("app/User.java"),
            "class User {\n  String text = new shop.Till().sum;\n}\n");
    try (Graft graft = new Graft(scratch)) {
      Graft.Result check = graft.run("check", shop.toString());
      assertThat(check.status()).isEqualTo(1);
      assertThat(check.err()).contains("User.java:2:33: error: incompatible types");

      assertThat(graft.run("usages", till + ":4:13").out().lines())
          .hasSize(2)
          .anyMatch(line -> line.contains("User.java:2:33"));

      Graft.Result clash = graft.run("rename", till + ":4:13", "tax");
      assertThat(clash.status()).isEqualTo(1);
      assertThat(clash.err()).contains("tax is already defined");

      assertThat(graft.run("rename", user + ":2:26", "Register").status()).isZero();
      assertThat(till).doesNotExist();
      assertThat(Files.readString(till.resolveSibling("Register.java")))
          .isEqualTo(
              "package shop;\r\n\r\npublic class Register {\r\n\tpublic int sum, tax;\r\n}\r\n");
      assertThat(solution).content().contains("main=\"shop.Register\"");
    }
  }
}

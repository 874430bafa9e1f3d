package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.InputEvent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Git in the window, and {@code graft merge} as the real Git's driver. */
class GitIT extends EndToEnd {
  private static final String CART =
      "package shop;\n\nclass Cart {\n  int count;\n\n  int total() {\n    return count * 2;\n  }\n}\n";

  private Path folder;
  private Path cart;

  @BeforeEach
  void commitAProject() throws Exception {
    folder = scratch.toRealPath().resolve("my shop");
    Graft.write(
        folder.resolve("solution.xml"),
        "<Solution format='1'><Assembly name='shop'><Sources dir='src'/></Assembly></Solution>");
    cart = Graft.write(folder.resolve("src/shop/Cart.java"), CART);
    graft.git(folder, "init", "--initial-branch=main");
    graft.git(folder, "config", "user.name", "Tester");
    graft.git(folder, "config", "user.email", "tester@example.org");
    graft.git(folder, "add", ".");
    graft.git(folder, "commit", "-m", "<html>Start");
  }

  @Test
  void aChangeIsMarkedComparedCommittedAndRemembered() throws Exception {
    Ide ide = graft.open(folder.toString(), cart + ":7");
    ide.await(is("Button", "main"));
    ide.await(
        is("Text", "Text of Cart.java")
            .and(Widget::focused)
            .and(text -> text.caret().equals("7:1")));
    ide.type("count++;");
    ide.await(is("Panel", "Changed lines: 7"));
    ide.press("ctrl S", "ctrl shift E");
    ide.await(is("Row", "Cart.java modified"));

    ide.press("ctrl K");
    ide.doubleClick(is("Row", "Changed files").and(has("Row", "Cart.java")));
    ide.await(is("Row", "method Cart.total() body changed"));
    ide.await(is("Text", "Newer text").and(has("Text", "count++;")).and(Widget::focused));
    ide.press("ESCAPE");
    ide.await(is("Row", "Changed files").and(Widget::focused));
    ide.press("SPACE");
    ide.await(is("Row", "Staged 1"));
    ide.click(is("Text", "Commit message"));
    ide.type("Count up");
    ide.press("ctrl ENTER");
    ide.await(is("Row", "Nothing has changed"));
    assertThat(graft.git(folder, "log", "-1", "--format=%s by %an"))
        .isEqualTo("Count up by Tester\n");
    ide.await(is("Panel", "Changed lines: "));

    ide.click(is("Text", "Text of Cart.java"));
    ide.menu("Git", "Blame");
    Widget blame = ide.settled(is("Panel", "Blame"));
    ide.click(new Point(blame.center().x, blame.bounds().y + 10), InputEvent.BUTTON1_DOWN_MASK, 1);
    ide.await(has("Row", "<html>Start Tester").and(Widget::selected));
    ide.await(is("Row", "Files of the commit").and(has("Row", "Cart.java src/shop added")));

    ide.click(is("Text", "Text of Cart.java"));
    ide.press("ctrl HOME");
    ide.type("broken");
    ide.menu("Git", "Revert Changes…");
    ide.click(is("Button", "Revert"));
    ide.await(is("Text", "Text of Cart.java").and(text -> text.text().startsWith("package")));
    ide.click(is("Button", "Undo"));
    ide.await(is("Text", "Text of Cart.java").and(text -> text.text().startsWith("brokenpackage")));

    graft.git(folder, "switch", "-c", "other");
    graft.git(folder, "commit", "-am", "Theirs");
    graft.git(folder, "switch", "main");
    Files.writeString(cart, "// Ours\n" + CART.replace("package", "ours"));
    graft.git(folder, "commit", "-am", "Ours");
    ide.menu("Git", "Merge Branch…");
    ide.click(is("Button", "OK"));
    ide.await(is("Text", "Commit message").and(text -> text.text().startsWith("Merge branch")));
    ide.await(is("Text", "What is under way").and(text -> text.text().startsWith("A merge")));
    ide.menu("Git", "Abort Merge or Rebase…");
    ide.click(is("Button", "Abort"));
    ide.await(is("Text", "Commit message").and(text -> text.text().isEmpty()));

    ide.menu("Git", "Push");
    ide.await(is("Label", "Push was not done"));
    graft.git(folder, "init", "--bare", "../origin.git");
    graft.git(folder, "remote", "add", "origin", "../origin.git");
    ide.menu("Git", "Push");
    ide.awaitGone(is("Label", "Push was not done"));
    Wait.until("the push", () -> Files.exists(folder.resolveSibling("origin.git/refs/heads/main")));
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void gitMergesWithGraftAsItsDriverAndDiffNamesMembers() throws Exception {
    Graft.write(folder.resolve(".git/info/attributes"), "*.java merge=graft\n");
    graft.git(
        folder,
        "config",
        "merge.graft.driver",
        "'"
            + Graft.BUILT.resolve("bin/graft").toString().replace('\\', '/')
            + "' merge %O %A %B --name %P");
    graft.git(folder, "switch", "-c", "other");
    Files.writeString(cart, CART.replace("  }\n}", "  }\n\n  void theirs() {\n  }\n}"));
    graft.git(folder, "commit", "-am", "Theirs");
    graft.git(folder, "switch", "main");
    Files.writeString(
        cart, CART.replace("  }\n}", "  }\n\n  void ours() {\n  }\n}").replace("total", "sum"));
    graft.git(folder, "commit", "-am", "Ours");
    graft.git(folder, "merge", "--no-edit", "other");

    Path base =
        Files.write(
            scratch.resolve("Old é.java"),
            ("\uFEFF" + CART.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    assertThat(graft.run("diff", base.toString(), cart.toString()))
        .isEqualTo(
            new Graft.Result(
                0,
                """
        renamed: method Cart.sum() (was Cart.total())
        added: method Cart.ours()
        added: method Cart.theirs()
        """,
                ""));
  }
}

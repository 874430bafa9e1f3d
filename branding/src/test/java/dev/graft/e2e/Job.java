package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A command that writes files, in a folder that is made ready for it. It is run once undisturbed,
 * to learn what it should leave, and then again and again from the same start.
 */
final class Job {
  enum Kind {
    RENAME,
    BUILD,
    DEPLOY,
    NEW_FOLDER,
    NEW_IN_FOLDER,
    NEW_ASSEMBLY,
    INSTALL
  }

  private static final int FILES = 30;

  final Path work;
  final String[] command;
  private final Kind kind;
  private final Graft graft;
  private final Path scratch;
  private final Map<String, String> before;
  private Map<String, String> after = Map.of();

  Job(Kind kind, Graft graft, Path scratch) throws IOException {
    this.kind = kind;
    this.graft = graft;
    this.scratch = scratch;
    work = scratch.resolve("work");
    writeShop(work, 1);
    command = prepare();
    before = Contents.of(work);
    Contents.mirror(work, scratch.resolve("work at first"));
    Contents.mirror(Files.createDirectories(graft.userDir), scratch.resolve("user at first"));
  }

  /**
   * A solution whose program prints thirty times {@code price}, and whose every file holds that.
   */
  static void writeShop(Path folder, int price) throws IOException {
    Graft.write(
        folder.resolve("solution.xml"),
        """
        <Solution format="1">
          <Assembly name="shop"><Sources dir="src"/><Resources dir="data"/></Assembly>
          <Deployment name="Shop" main="shop.Main">
            <Location path="${AppDir}"><Item assembly="shop"/><Item folder="data"/></Location>
          </Deployment>
        </Solution>
        """);
    Graft.write(
        folder.resolve("src/shop/Price.java"),
        "package shop;\nclass Price { static final int OF = " + price + "; }\n");
    StringJoiner sum = new StringJoiner(" + ");
    for (int i = 0; i < FILES; i++) {
      Graft.write(
          folder.resolve("src/shop/Item" + i + ".java"),
          "package shop;\nclass Item" + i + " { static int cost() { return Price.OF; } }\n");
      Graft.write(folder.resolve("data/" + i + ".txt"), (price + "\n").repeat(5000));
      sum.add("Item" + i + ".cost()");
    }
    Graft.write(
        folder.resolve("src/shop/Main.java"),
        "package shop;\npublic class Main { public static void main(String[] a) { System.out.print("
            + sum
            + "); } }\n");
  }

  private String[] prepare() throws IOException {
    return switch (kind) {
      case RENAME -> new String[] {"rename", "work/src/shop/Price.java:2:7", "Charge"};
      case BUILD -> again("build", "work");
      case DEPLOY -> again("deploy", "work", "--to", "work/out");
      case NEW_FOLDER -> new String[] {"new", template("solution"), "work/made"};
      case NEW_IN_FOLDER -> {
        Files.createDirectory(work.resolve("made"));
        yield new String[] {"new", template("solution"), "work/made"};
      }
      case NEW_ASSEMBLY -> new String[] {"new", template("assembly"), "work/made"};
      case INSTALL -> {
        succeed("addin", "install", addin(1));
        yield new String[] {"addin", "install", addin(2)};
      }
    };
  }

  /** The command has run before, and every file has changed since. */
  private String[] again(String... arguments) throws IOException {
    succeed(arguments);
    writeShop(work, 2);
    return arguments;
  }

  private String template(String makes) throws IOException {
    Path folder = scratch.resolve("template");
    for (int i = 0; i < FILES; i++) {
      Graft.write(
          folder.resolve("files/src/main/resources/" + i % 3 + "/" + i + ".txt"),
          "{{name}}\n".repeat(2000));
    }
    return Graft.write(
            folder.resolve("t.template"),
            "<Template format='1' kind='"
                + makes
                + "'><Assembly name='made'><Folder src='files'/></Assembly></Template>")
        .toString();
  }

  private String addin(int version) throws IOException {
    Path folder =
        new Workshop(Files.createDirectories(scratch.resolve("addins")))
            .printing("price", version + ".0", List.of(), String.valueOf(version * FILES));
    for (int i = 0; i < FILES; i++) {
      Graft.write(folder.resolve("data/" + i + ".txt"), "data\n".repeat(2000));
    }
    String packed = scratch.resolve(version + ".graftaddin").toString();
    succeed("addin", "pack", folder.toString(), "-o", packed);
    return packed;
  }

  private String succeed(String... arguments) {
    Graft.Result result = graft.succeed(arguments);
    Series.assertClear(result.err());
    return result.out();
  }

  /** Takes what the folder holds now as the right result. */
  void learn() throws IOException {
    after = Contents.of(work);
  }

  void reset() throws IOException {
    Contents.mirror(scratch.resolve("work at first"), work);
    Contents.mirror(scratch.resolve("user at first"), graft.userDir);
  }

  /** Whether the user's folder is neither as it was nor as it should become. */
  boolean isMidway() throws IOException {
    return !List.of(before, after).contains(Contents.of(work));
  }

  /**
   * The next start works and leaves all or nothing, and the command can then be brought to its end.
   */
  void assertRecovers() throws IOException {
    if (kind == Kind.INSTALL) {
      assertThat(succeed("price")).isIn("30", "60");
    } else {
      succeed("--version");
    }
    Map<String, String> now = Contents.of(work);
    if (kind == Kind.DEPLOY) {
      // A deployment is made again from its sources, so each file only has to be whole.
      assertThat(now.keySet()).isEqualTo(after.keySet());
      now.forEach(
          (name, content) -> assertThat(content).as(name).isIn(before.get(name), after.get(name)));
    } else if (!now.equals(after)) {
      assertThat(now).containsExactlyEntriesOf(before);
    }
    assertThat(Contents.walk(graft.userDir)).noneMatch(path -> path.toString().endsWith(".tmp"));
    if (!now.equals(after) || before.equals(after)) {
      succeed(command);
    }
    assertThat(Contents.of(work)).containsExactlyEntriesOf(after);
    if (kind == Kind.INSTALL) {
      assertThat(succeed("price")).isEqualTo("60");
    } else if (kind == Kind.BUILD || kind == Kind.DEPLOY) {
      assertThat(succeed("run", "work")).isEqualTo("60");
    }
  }
}

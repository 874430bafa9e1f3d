package dev.graft.forms.sheet;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.forms.code.ValueWriter;
import dev.graft.forms.design.Design;
import dev.graft.forms.live.Values;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Value;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;

/** Asks for an icon: an image among the assembly's resources, a new one, or one of Swing's own. */
final class IconPicker {
  private static final String IMAGE = "(?i).*\\.(png|gif|jpe?g)";
  private static final int MAX_IMAGES = 500;
  private static final int THUMBNAIL = 20;
  private static final List<String> OF_SWING =
      List.of(
          "OptionPane.informationIcon",
          "OptionPane.questionIcon",
          "OptionPane.warningIcon",
          "OptionPane.errorIcon",
          "FileView.fileIcon",
          "FileView.directoryIcon",
          "FileView.floppyDriveIcon",
          "FileView.computerIcon",
          "FileChooser.homeFolderIcon",
          "FileChooser.newFolderIcon");

  private final Design design;
  private final Dialogs dialogs;
  private final List<Path> folders;
  private final Map<Value, Optional<Icon>> thumbnails = new HashMap<>();

  IconPicker(Design design, Dialogs dialogs) {
    this.design = design;
    this.dialogs = dialogs;
    folders = design.solutionClasses().resourceFolders(design.editor().file());
  }

  static String nameOf(Value icon) {
    return icon instanceof Value.Image image
        ? image.resource().substring(image.resource().lastIndexOf('/') + 1)
        : Words.literals(icon).stream()
            .findFirst()
            .map(key -> Words.spaced(key.replaceAll(".*\\.|Icon$", "")))
            .orElse(ValueWriter.describe(icon));
  }

  Optional<Value> ask(@Nullable Value start) {
    DefaultListModel<Value> all = new DefaultListModel<>();
    folders.stream().filter(Files::isDirectory).forEach(folder -> all.addAll(imagesIn(folder)));
    OF_SWING.forEach(key -> all.addElement(Value.call("javax.swing.UIManager", "getIcon", key)));
    JList<Value> list =
        Widgets.list(
            "Icons",
            icon ->
                new Widgets.Row(
                    thumbnails.computeIfAbsent(icon, this::thumbnail).orElse(null),
                    nameOf(icon),
                    icon instanceof Value.Image image ? image.resource() : "from the look",
                    ""));
    list.setModel(all);
    list.setSelectedIndex(Math.max(0, all.indexOf(start)));
    JScrollPane scrolling = new JScrollPane(list);
    scrolling.setPreferredSize(new Dimension(420, 280));
    JButton add = new JButton("Import Image…");
    add.setEnabled(!folders.isEmpty());
    add.setToolTipText(
        folders.isEmpty()
            ? "The assembly has no folder for resources."
            : "Copies an image among the resources.");
    add.addActionListener(
        event ->
            dialogs
                .chooseFile("Import Image", design.editor().file().resolveSibling(""))
                .flatMap(this::copyIn)
                .ifPresent(
                    image -> {
                      all.removeElement(image);
                      all.add(0, image);
                      list.setSelectedValue(image, true);
                    }));
    return dialogs.form("Icon", new Form().add(scrolling).add(add).component(), Optional::empty)
        ? Optional.ofNullable(list.getSelectedValue())
        : Optional.empty();
  }

  private Optional<Value> copyIn(Path file) {
    String resource = design.source().packagePath() + file.getFileName();
    Path target = folders.get(0).resolve(resource.substring(1));
    try {
      if (!isImage(file)) {
        throw new IOException(file.getFileName() + " is no PNG, GIF or JPEG image");
      } else if (!Files.exists(target)) {
        AtomicFiles.write(target, Files.readAllBytes(file));
      } else if (Files.mismatch(file, target) >= 0) {
        throw new IOException(target + " is another image of that name");
      }
      design.solutionClasses().discard(); // The class loader may have found no folder there.
      return Optional.of(new Value.Image(resource));
    } catch (IOException e) {
      dialogs.ask(
          "Import Image",
          "Graft " + DiagnosticException.of(file, "import it", e).diagnostic().message() + ".",
          "OK");
      return Optional.empty();
    }
  }

  /** By its name and its first bytes. */
  static boolean isImage(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return file.toString().matches(IMAGE)
          && HexFormat.of().formatHex(in.readNBytes(3)).matches("89504e|474946|ffd8ff");
    }
  }

  private static List<Value> imagesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder, 12)) {
      return files
          .filter(file -> file.toString().matches(IMAGE))
          .limit(MAX_IMAGES)
          .sorted()
          .<Value>map(
              file ->
                  new Value.Image(
                      "/" + folder.relativize(file).toString().replace(File.separatorChar, '/')))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal("The images in " + folder + " cannot be listed: " + e.getMessage());
    }
  }

  private Optional<Icon> thumbnail(Value value) {
    try {
      if (!(new Values(design.classes(), "/", Map.of()).of(value) instanceof Icon icon)
          || icon.getIconWidth() <= 0) {
        return Optional.empty();
      }
      BufferedImage image = new BufferedImage(THUMBNAIL, THUMBNAIL, BufferedImage.TYPE_INT_ARGB);
      Graphics2D pen = image.createGraphics();
      double scale =
          Math.min(1, (double) THUMBNAIL / Math.max(icon.getIconWidth(), icon.getIconHeight()));
      pen.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      pen.translate(THUMBNAIL / 2, THUMBNAIL / 2);
      pen.scale(scale, scale);
      icon.paintIcon(new JLabel(), pen, -icon.getIconWidth() / 2, -icon.getIconHeight() / 2);
      pen.dispose();
      return Optional.of(new ImageIcon(image));
    } catch (Refusal e) {
      return Optional.empty();
    }
  }
}

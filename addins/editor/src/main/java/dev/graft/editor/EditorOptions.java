package dev.graft.editor;

import dev.graft.core.api.Settings;
import dev.graft.editor.files.Detector;
import dev.graft.editor.text.Preferences;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.OptionPage;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;

/** The editor's page among the options. */
final class EditorOptions implements OptionPage {
  private static final String THEME_FONT = "The theme's font";

  private final Settings settings;
  private final JComboBox<String> font = new JComboBox<>();
  private final SpinnerNumberModel size;
  private final SpinnerNumberModel tabWidth;
  private final JComboBox<Charset> fallback = new JComboBox<>();
  private final Map<String, JCheckBox> switches = new LinkedHashMap<>();
  private int shownSize;

  EditorOptions(Settings settings) {
    this.settings = settings;
    Preferences now = Preferences.of(settings);
    font.addItem(THEME_FONT);
    for (String family :
        GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames()) {
      if (isMonospaced(family) && !family.equals(now.font())) {
        font.addItem(family);
      }
    }
    if (!now.font().isEmpty()) {
      font.insertItemAt(now.font(), 1);
      font.setSelectedIndex(1);
    }
    shownSize = now.sizeAt(0);
    size =
        new SpinnerNumberModel(shownSize, Preferences.MIN_FONT_SIZE, Preferences.MAX_FONT_SIZE, 1);
    tabWidth = new SpinnerNumberModel(now.tabWidth(), 1, Preferences.MAX_TAB_WIDTH, 1);
    Charset.availableCharsets()
        .keySet()
        .forEach(name -> Detector.asciiSuperset(name).ifPresent(fallback::addItem));
    fallback.setSelectedItem(now.fallbackEncoding());
    switches.put(
        Preferences.TABS,
        new JCheckBox("Indent with tabs where a file has no indentation yet", now.tabs()));
    switches.put(Preferences.WRAP, new JCheckBox("Wrap long lines", now.wrap()));
    switches.put(Preferences.WHITESPACE, new JCheckBox("Show whitespace", now.whitespace()));
    switches.put(Preferences.LINE_NUMBERS, new JCheckBox("Show line numbers", now.lineNumbers()));
  }

  @Override
  public JComponent component() {
    Form form =
        new Form()
            .add("Font", font)
            .add("Font size", new JSpinner(size))
            .add("Tab width", new JSpinner(tabWidth))
            .add("Encoding when not UTF-8", fallback);
    switches.values().forEach(form::add);
    return form.component();
  }

  @Override
  public void apply() {
    settings.put(
        Preferences.FONT,
        font.getSelectedIndex() == 0 ? null : String.valueOf(font.getSelectedItem()));
    int points = size.getNumber().intValue();
    // The theme's size grows with the interface, which another page may just have changed.
    if (points != shownSize) {
      shownSize = points;
      settings.put(
          Preferences.FONT_SIZE,
          points == Preferences.themeFont().getSize() ? null : String.valueOf(points));
    }
    settings.put(Preferences.TAB_WIDTH, tabWidth.getNumber().toString());
    settings.put(Preferences.FALLBACK_ENCODING, String.valueOf(fallback.getSelectedItem()));
    switches.forEach((key, box) -> settings.put(key, String.valueOf(box.isSelected())));
  }

  private static boolean isMonospaced(String family) {
    Font font = new Font(family, Font.PLAIN, 100);
    FontRenderContext context = new FontRenderContext(null, false, false);
    return font.canDisplayUpTo("iW") < 0
        && Math.abs(
                font.getStringBounds("i", context).getWidth()
                    - font.getStringBounds("W", context).getWidth())
            < 1;
  }
}

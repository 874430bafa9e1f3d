<AddIn>
  <Path name="/Graft/Toolbox/Categories">
    <Category id="SwingControls" label="Controls" for="form">
      <Component id="JLabel" label="Label" type="javax.swing.JLabel" icon="swing-label"/>
      <Component id="JButton" label="Button" type="javax.swing.JButton" icon="swing-button"/>
      <Component id="JCheckBox" label="Check Box" type="javax.swing.JCheckBox" icon="swing-check"/>
      <Component id="JRadioButton" label="Radio Button" type="javax.swing.JRadioButton" icon="swing-radio"/>
      <Component id="JToggleButton" label="Toggle Button" type="javax.swing.JToggleButton" icon="swing-toggle"/>
      <Component id="ButtonGroup" label="Button Group" type="javax.swing.ButtonGroup" icon="swing-group"/>
      <Component id="JComboBox" label="Combo Box" type="javax.swing.JComboBox" icon="swing-combo"/>
      <Component id="JSpinner" label="Spinner" type="javax.swing.JSpinner" icon="swing-spinner"/>
      <Component id="JSlider" label="Slider" type="javax.swing.JSlider" icon="swing-slider"/>
      <Component id="JProgressBar" label="Progress Bar" type="javax.swing.JProgressBar" icon="swing-progress"/>
      <Component id="JSeparator" label="Separator" type="javax.swing.JSeparator" icon="swing-separator"/>
    </Category>
    <Category id="SwingText" label="Text" for="form">
      <Component id="JTextField" label="Text Field" type="javax.swing.JTextField" icon="swing-field"/>
      <Component id="JPasswordField" label="Password Field" type="javax.swing.JPasswordField" icon="swing-password"/>
      <Component id="JFormattedTextField" label="Formatted Field" type="javax.swing.JFormattedTextField" icon="swing-formatted"/>
      <Component id="JTextArea" label="Text Area" type="javax.swing.JTextArea" icon="swing-area"/>
      <Component id="JTextPane" label="Text Pane" type="javax.swing.JTextPane" icon="swing-styled"/>
    </Category>
    <Category id="SwingContainers" label="Containers" for="form">
      <Component id="JPanel" label="Panel" type="javax.swing.JPanel" icon="swing-panel"/>
      <Component id="JScrollPane" label="Scroll Pane" type="javax.swing.JScrollPane" icon="swing-scroll"/>
      <Component id="JTabbedPane" label="Tabbed Pane" type="javax.swing.JTabbedPane" icon="swing-tabs"/>
      <Component id="JSplitPane" label="Split Pane" type="javax.swing.JSplitPane" icon="swing-split"/>
      <Component id="JToolBar" label="Tool Bar" type="javax.swing.JToolBar" icon="swing-toolbar"/>
    </Category>
    <Category id="SwingData" label="Data" for="form">
      <Component id="JList" label="List" type="javax.swing.JList" icon="swing-list"/>
      <Component id="JTable" label="Table" type="javax.swing.JTable" icon="swing-table"/>
      <Component id="JTree" label="Tree" type="javax.swing.JTree" icon="swing-tree"/>
    </Category>
    <Category id="SwingMenus" label="Menus" for="form">
      <Component id="JMenuBar" label="Menu Bar" type="javax.swing.JMenuBar" icon="swing-menubar"/>
      <Component id="JMenu" label="Menu" type="javax.swing.JMenu" icon="swing-menu"/>
      <Component id="JMenuItem" label="Menu Item" type="javax.swing.JMenuItem" icon="swing-item"/>
      <Component id="JCheckBoxMenuItem" label="Check Box Item" type="javax.swing.JCheckBoxMenuItem" icon="swing-check"/>
      <Component id="JRadioButtonMenuItem" label="Radio Button Item" type="javax.swing.JRadioButtonMenuItem" icon="swing-radio"/>
    </Category>
  </Path>
</AddIn>

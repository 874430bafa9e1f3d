<AddIn>
  <ExtensionPoint path="/Graft/Workbench/MainMenu" codon="MenuItem" nested="true"
                  description="The main menu. Its commands are in the search box, and their shortcuts work everywhere."/>
  <ExtensionPoint path="/Graft/Workbench/KeyBindings" codon="MenuItem"
                  description="Commands that stand in no menu, for shortcuts and the search box."/>
  <ExtensionPoint path="/Graft/Workbench/Toolbar" codon="ToolbarItem" description="The main toolbar."/>
  <ExtensionPoint path="/Graft/Workbench/EditorTabMenu" codon="MenuItem" nested="true"
                  description="The context menu of an editor's tab."/>
  <ExtensionPoint path="/Graft/Workbench/PadTabMenu" codon="MenuItem" nested="true"
                  description="The context menu of a pad's tab."/>
  <ExtensionPoint path="/Graft/Workbench/OutputMenu" codon="MenuItem" nested="true"
                  description="The context menu of the Output pad."/>
  <ExtensionPoint path="/Graft/Workbench/ProblemsMenu" codon="MenuItem" nested="true"
                  description="The context menu of the Problems pad."/>
  <ExtensionPoint path="/Graft/Workbench/Pads" codon="Pad" description="The panels around the editors."/>
  <ExtensionPoint path="/Graft/Workbench/Editors" codon="Editor" type="dev.graft.workbench.api.EditorFactory"
                  description="Editors. The one whose extensions fit a file most closely opens it."/>
  <ExtensionPoint path="/Graft/Workbench/Workspaces" codon="Workspace" description="Named arrangements of the pads."/>
  <ExtensionPoint path="/Graft/Workbench/StatusBar" codon="Class" type="dev.graft.workbench.api.Part"
                  description="The items at the right of the status bar."/>
  <ExtensionPoint path="/Graft/Workbench/OptionPages" codon="OptionPage" type="dev.graft.workbench.api.OptionPage"
                  description="The pages of the Options dialog."/>
  <ExtensionPoint path="/Graft/Workbench/Startup" codon="Class" type="java.lang.Runnable"
                  description="Run once the window shows, and closed at the end if they are AutoCloseable."/>
  <ExtensionPoint path="/Graft/Workbench/Welcome" codon="Class" type="dev.graft.workbench.api.Part"
                  description="The first of these fills the editor area while no file is open."/>
  <ExtensionPoint path="/Graft/Workbench/Themes" codon="Theme" description="Themes, as FlatLaf properties files."/>
  <ExtensionPoint path="/Graft/Workbench/KeySchemes" codon="KeyScheme" description="Sets of shortcuts, to choose from in the options."/>
  <ExtensionPoint path="/Graft/Workbench/Icons" codon="IconSet" description="Folders of SVG icons. Later ones win."/>
  <ExtensionPoint path="/Graft/Workbench/FileIcons" codon="FileIcon" description="Icons by the endings of file names."/>
  <ExtensionPoint path="/Graft/Workbench/IgnoredFolders" codon="IgnoredFolder"
                  description="Folders that searches pass over."/>

  <CodonType name="MenuItem" type="java.lang.Runnable, java.util.concurrent.Callable, java.util.function.Supplier"
             description="A command, a submenu, a separator, a check box, or a Builder: a Supplier of a list of Swing Actions.">
    <Attribute name="type" values="Command, Menu, Separator, CheckBox, Builder" description="Command if absent."/>
    <Attribute name="label" description="An ampersand marks the mnemonic."/>
    <Attribute name="class" required="true" unless="type=Menu, type=Separator, type=CheckBox"
               description="Constructed for each use, from the services and the selection."/>
    <Attribute name="icon" description="The name of an icon."/>
    <Attribute name="tooltip" description="Shown under the pointer."/>
    <Attribute name="shortcut" shortcut="true"
               description="Such as 'ctrl shift F | F3'. On macOS, ctrl is Command and control is Control."/>
    <Attribute name="macshortcut" description="In place of the shortcut, on macOS."/>
    <Attribute name="scope" description="The shortcut works only in the editor ('editor'), or in the pad or the editor's view of this id."/>
    <Attribute name="setting" description="The key that a CheckBox switches."/>
    <Attribute name="default" values="true, false" description="A CheckBox's state while that key is unset."/>
  </CodonType>
  <CodonType name="ToolbarItem" type="java.lang.Runnable, java.util.concurrent.Callable"
             description="A button. To give it a shortcut, include a MenuItem in its place.">
    <Attribute name="type" values="Command, Separator, CheckBox" description="Command if absent."/>
    <Attribute name="label" description="Its accessible name, and its text if it has no icon."/>
    <Attribute name="class" required="true" unless="type=Separator, type=CheckBox" description="As for a MenuItem."/>
    <Attribute name="icon" description="The name of an icon."/>
    <Attribute name="tooltip" description="The label if absent."/>
    <Attribute name="setting" description="As for a MenuItem."/>
    <Attribute name="default" values="true, false" description="As for a MenuItem."/>
  </CodonType>
  <CodonType name="Pad" type="dev.graft.workbench.api.Part, javax.swing.JComponent"
             description="A panel that docks. View > Pads lists it.">
    <Attribute name="id" required="true" description="What layouts know it by."/>
    <Attribute name="class" required="true" description="Constructed when the pad first shows."/>
    <Attribute name="title" description="The text of its tab."/>
    <Attribute name="icon" description="The name of an icon."/>
    <Attribute name="position" values="left, right, top, bottom" description="Where it first docks; right if absent."/>
    <Attribute name="open" values="true, false" description="Whether it is open at first."/>
    <Attribute name="shortcut" shortcut="true" description="Shows it."/>
    <Attribute name="macshortcut" description="In place of the shortcut, on macOS."/>
  </CodonType>
  <CodonType name="Editor" description="A kind of editor.">
    <Attribute name="class" required="true" description="Opens a file."/>
    <Attribute name="extensions" description="Endings of the names of its files; any file if absent."/>
  </CodonType>
  <CodonType name="Workspace" description="An arrangement of the pads.">
    <Attribute name="id" required="true" description="Its name."/>
    <Attribute name="pads" description="The pads that are open at first; if absent, those that say so themselves."/>
    <Attribute name="trigger" description="A state, while which it is shown."/>
  </CodonType>
  <CodonType name="OptionPage" description="A page of the Options dialog.">
    <Attribute name="label" description="Its title."/>
    <Attribute name="class" required="true" description="Constructed when the user turns to it."/>
  </CodonType>
  <CodonType name="Theme" description="A theme.">
    <Attribute name="label" description="Its name in the View menu."/>
    <Attribute name="dark" values="true, false" description="Whether it starts from the dark look."/>
    <Attribute name="file" description="FlatLaf properties, relative to the manifest."/>
  </CodonType>
  <CodonType name="KeyScheme" description="Shortcuts that take the place of those in the manifests.">
    <Attribute name="label" description="Its name in the options."/>
    <Attribute name="file" required="true" description="Lines of PATH/ID = SHORTCUT, relative to the manifest."/>
  </CodonType>
  <CodonType name="IconSet" description="A folder of NAME.svg files, 16 pixels square. The colours #6E6E6E, #389FD6, #59A869, #EDA200 and #DB5860 follow the theme.">
    <Attribute name="folder" description="Relative to the manifest; icons if absent."/>
  </CodonType>
  <CodonType name="FileIcon" description="The icon of a kind of file.">
    <Attribute name="extensions" required="true" description="Endings of file names."/>
    <Attribute name="icon" required="true" description="The name of an icon."/>
  </CodonType>
  <CodonType name="IgnoredFolder" description="Folders that hold nothing to search.">
    <Attribute name="name" required="true" description="Their names."/>
    <Attribute name="beside" description="Only where a file of this name lies beside them."/>
  </CodonType>
</AddIn>
